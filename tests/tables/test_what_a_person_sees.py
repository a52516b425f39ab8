"""Each file holds one of two small tables, among whatever a person or a package puts round it."""

import re

import pytest

from tek4051.tables import Dialect, Table, TableError, measured_columns, select

PAIRS = [[2, 7.1], [3, 4.2], [5, 8.3], [6, 5.0], [8, 6.4], [9, 7.7]]
ROWS = "2,7.1\n3,4.2\n5,8.3\n6,5.0\n8,6.4\n9,7.7\n"
XY = "x,y\n" + ROWS
NAMES = "Ann Bob Cyd Dee Eve Flo".split()
NAMED = "who,x,y\n" + "".join(f"{n},{r}\n" for n, r in zip(NAMES, ROWS.split(), strict=True))
COUNTS = [[14, 6, 9], [7, 15, 8], [5, 9, 17]]


def crosstab(header, labels="north south east", extra=("", "", ""), after=""):
    rows = zip(labels.split(), COUNTS, extra, strict=True)
    return "".join([header, "\n", *(f"{n},{a},{b},{c}{e}\n" for n, (a, b, c), e in rows), after])


def read(text, *names, **dialect):
    table = Table("t", text.encode(), Dialect(**dialect), names)
    columns = [table.column(name) for name in names] or measured_columns(table)
    return select(table, columns).values.tolist(), table


def with_each(pattern):
    return "x,y\n" + "".join(pattern.format(*row.split(",")) + "\n" for row in ROWS.split())


# The file, and what the line on its reading must mention.
CASES = {
    "total": (NAMED + "Total,33,38.7\n", r"row 8 \('Total': a summary"),
    "total in Japanese": (NAMED + "合計,33,38.7\n", "row 8"),
    "total of rounded data": (NAMED + "Totale,33,38.8\n", "row 8"),
    "total of one column": (NAMED + "Sum,,38.7\n", "row 8"),
    "sum and mean in one row": (NAMED + "Overall,33,6.45\n", "row 8"),
    "total first": (NAMED.replace("Ann", "All,33,38.7\nAnn"), "row 2"),
    "total sorted among the rest": (NAMED.replace("Bob", "All,33,38.7\nBob"), "row 3"),
    "total without a label": (NAMED + ",33,38.7\n", "row 8"),
    "mean and SD": (NAMED + "Mean,5.5,6.45\nSD,2.74,1.59\n", "rows 8, 9"),
    "a whole mean with a point": (NAMED + "Average,6.0,6.0\nStDev,3.0,2.0\n", "rows 8, 9"),
    "M and SD": (NAMED + "M,5.50,6.45\nSD,2.74,1.59\n", "rows 8, 9"),
    "a geometric mean": (NAMED + "Geometric mean,4.85,6.28\n", "row 8"),
    "subtotals without labels": (NAMED.replace("Dee", ",10,19.6\nDee") + ",23,19.1\n", "rows 5, 9"),
    "a quoted cell whose lines end in numbers": (NAMED.replace("Bob", '"Bob\n3, 5\n8"'), "6 rows"),
    "one unit in every cell": (with_each("{} kg,{} kg"), "unit, kg"),
    "semicolons in the sentences": (re.sub("([ABDF]..),", r"\1; \1,", NAMED), "commas"),
    "n first": (NAMED + "n,6,6\nAverage,5.5,6.5\nCV %,49.8,24.6\n", "rows 8-10"),
    "least and greatest": (NAMED + "Min,2,4.2\nMax,9,8.3\n", "rows 8, 9"),
    "mean in the x column": (XY + "Mean,6.45\nStd. Dev.,1.586\n", "rows 8, 9"),
    "under a heading": (NAMED + "\nSummary statistics\nMean,5.5,6.45\n", "row 9.*row 10"),
    "describe": (
        NAMED + "count,6,6\nmean,5.5,6.45\nstd,2.738613,1.585875\nmin,2,4.2\n25%,3.5,5.35\n"
        "50%,5.5,6.75\n75%,7.5,7.55\nmax,9,8.3\n",
        "rows 8-15",
    ),
    "subtotals": (
        NAMED.replace("Dee", "North total,10,19.6\nDee") + "South total,23,19.1\nTotal,33,38.7\n",
        "rows 5, 9, 10",
    ),
    "means of groups": (NAMED.replace("Dee", "Mean,3.33,6.53\nDee") + "Mean,7.67,6.37\n", "5, 9"),
    "footnotes": (XY + "* estimated\nSource: Annual report, 2021\nna = not known\n", "rows 8-10"),
    "more notes than rows": ("Trial\n" + XY + "A remark on the trial\n" * 9, "rows 9-17"),
    "note in a labelled table": (NAMED + "Measured by the county laboratory,,\n", "row 8"),
    "count of rows": (XY + "(6 rows)\n", "row 8"),
    "comments": ("# a, b, c\n" + XY.replace("5,8", "# second day\n5,8"), "row 1.*row 5"),
    "heading over a group": (XY.replace("5,8", "Afternoon,\n5,8"), "row 4"),
    "note under spaces": (XY.replace(",", " ") + "Source: the 2021 survey\n", "row 8"),
    "note under semicolons": (XY.replace(",", ";").replace(".", ",") + "Quelle: A, B\n", "row 8"),
    "facts above": ("Year,2023\nSites,6\n\n" + XY, "rows 1, 2"),
    "narrow facts above": ("Year,2023\nSites,6\n" + NAMED, "rows 1, 2"),
    "units": ("x,y\nmg,kg/m2\n" + ROWS, "row 2"),
    "units in brackets": ("x,y\n[s],(%)\n" + ROWS, "row 2"),
    "a note with a number": (XY + "Source: annual report,2021\n", "row 8"),
    "a note with a year, under labels": (NAMED + "Source: a report, 2021\n", r"row 8 \('Source"),
    "the same after a gap": (NAMED + "All,33,38.7\n\nSource: a report,2021,\n", "row 10.*row 8"),
    "a median": (NAMED + "Median,5.5,6.75\n", "row 8"),
    "a row of its own after a gap": (XY + "\nMean,6.45\nSD,1.59\n", "rows 9, 10"),
    "double spacing": ((NAMED + "Total,33,38.7\n").replace("\n", "\n\n"), "row 15"),
    "a sparse column of notes": (
        "x,y,\n" + ROWS.replace("\n", ",\n").replace("4.2,", "4.2,9"),
        "beside row 3",
    ),
    "a line break in a label": (NAMED.replace("Bob", '"Bob\nand co"'), "6 rows"),
    "spaces and decimal commas": (XY.replace(",", " ").replace(".", ","), "spaces"),
    "a printout with a mean": (
        "Trial 4\n\n           x    y\nAnn        2  7.1\nBob Roe    3  4.2\nCyd        5  8.3\n"
        "Dee        6  5.0\nEve        8  6.4\nFlo        9  7.7\nSummary of the trial\n"
        "Mean     5.5 6.45\n",
        "row 10.*row 11",
    ),
    "dashes for units": ("x,y\n-,-\n" + ROWS, "row 2 "),
    "one unit": (NAMED.replace("Ann", ",,mmol/l\nAnn"), "row 2"),
    "percent": (with_each("{},{} %"), "y is read without its % signs"),
    "dollars": (with_each("${}.00,{}"), r"x is read without its \$ signs"),
    "euros": (with_each("{};{} €").replace(",", ";").replace(".", ","), "€"),
    "Stata's missing values": (XY + "10,.a\n.,3\n", "2 rows of 8"),
    "Excel's errors": (XY + "10,#DIV/0!\n#VALUE!,3\n", "2 rows of 8"),
    "errors in any language": (XY + "10,#ЗНАЧ!\n#SPILL!,3\n4,Err:502\n-nan,._\n", "4 rows of 10"),
    "a key to a mark": (XY + "ND, not detected\n", "row 8"),
    "R's escaped quotes": (
        '"pot" "x" "y"\n' + with_each('"5\\" by 4\\" wide" {} {}')[4:],
        "6 rows",
    ),
    "a ruled line": (NAMED + "-----,-----,-----\nTotal,33,38.7\n", "row 8 .*row 9"),
    "a currency's code": (with_each("{},{} SEK"), "SEK"),
    "notes beside": (XY.replace("3,4.2", "3,4.2,,mean,6.45"), "beside row 3"),
    "a remark beside": (XY.replace("3,4.2", "3,4.2,check this"), "beside row 3"),
    "notes beside and below": (
        "x,y,,Mean,6.45\n" + ROWS.replace("\n", ",,,\n") + ",,,SD,1.59\n",
        "6 rows",
    ),
    "R's row names": (
        '"x","y"\n' + "".join(f'"{9 - n}",{row}\n' for n, row in enumerate(ROWS.split())),
        "row names",
    ),
    "R's printout": (
        "          x   y\nNew York  2 7.1\nOhio      3 4.2\nIowa      5 8.3\nUtah      6 5.0\n"
        "Rio Negro 8 6.4\nTexas     9 7.7\n",
        "aligned",
    ),
    "Stata's list": (
        "     +---------+\n     | x     y |\n     |---------|\n"
        + "".join(f"  {n}. | {r.replace(',', '   ')} |\n" for n, r in enumerate(ROWS.split(), 1))
        + "     +---------+\n",
        "6 rows",
    ),
    "Markdown": ("|x|y|\n|:--|--:|\n" + with_each("| {} | {} |")[4:], "bars"),
}


@pytest.mark.parametrize("name", CASES)
def test_the_cases_are_found_by_name_and_as_a_whole(name):
    text, said = CASES[name]
    for names in ("x", "y"), ():
        values, table = read(text, *names)
        assert values == PAIRS
        assert re.search(said, table.reading())
        assert not table.warnings


SUMS = (",29", ",30", ",31")
CROSSTABS = {
    "answers": crosstab("town,no,yes,unsure"),
    "answers without labels": "no,yes,unsure\n14,6,9\n7,15,8\n5,9,17\n",
    "cases": crosstab("town,case,control,other"),
    "judge and jury": crosstab("verdict,judge,jury,panel"),
    "an identifier last": crosstab("town,a,b,c,id", extra=(",17", ",40", ",52")),
    "respondents last": crosstab("town,a,b,c,respondent", extra=(",11", ",12", ",13")),
    "labels that are nearly numbers": crosstab("g,a,b,c", "L1 L2 L3"),
    "pandas' printout of words": "size 10 25 30\nsex\nf    14  6  9\nmale  7 15  8\nmore  5  9 17",
    "labels last": "red,white,rose,town\n14,6,9,n\n7,15,8,s\n5,9,17,e\n",
    "stars": crosstab("hotel,a,b,c", "1* 2* 3*"),
    "levels that fall": crosstab(",3,2,1", "4 2 1"),
    "labels out of order": crosstab("k,a,b,c,Total", "31 12 20", SUMS),
    "a blank column among titles and notes": (
        "Poll,,,,\nCounts,,,,\n,a,,b,c\nu,14,,6,9\nv,7,,15,8\nw,5,,9,17\n" + "* note,,,,\n" * 4
    ),
    "years down": crosstab("Jahr,a,b,c", "2019 2021 2022"),
    "years across": crosstab("town,2019,2021,2022"),
    "years after two labels": crosstab(",town,2019,2021,2022", "0,n 1,s 2,e"),
    "codes across": crosstab("town,1,2,3"),
    "quoted levels": '"3","1","2"\n14,6,9\n7,15,8\n5,9,17\n',
    "No.": crosstab("No.,on,off,lost", "1 2 3"),
    "participants": crosstab("participant,red,white,rose", "7 8 9"),
    "row numbers, then doses": crosstab(",dose,alive,ill,dead", "0,10 1,20 2,40"),
    "a name in the row of totals": crosstab("k,on,off,lost", "31 12 20", after="Total,26,30,34\n"),
    "signed percentages": crosstab("town,a,b,c,rate", extra=(",4%", ",2%", ",9%")),
    "doses down": crosstab("dose (mg),alive,ill,dead", "0 5 10"),
    "none and doses": crosstab("dose,alive,ill,dead", "none 10 20"),
    "doses across": crosstab("dose,5,10,20").replace("dose", "", 1),
    "percentages across": crosstab("town,5%,10%,20%"),
    "bands": crosstab("age,a,b,c", "<30 30-59 60+"),
    "identifiers": crosstab("PatientID,a,b,c", "877 104 530"),
    "pandas": crosstab("cyl,3,4,5", "4 6 8"),
    "pandas with margins": crosstab("cyl,3,4,5,All", "4 6 8", SUMS, "All,26,30,34,90\n"),
    "pandas with two labels": crosstab("am,cyl,3,4,5", "0,4 0,6 1,4"),
    "pandas' printout": "gear  3  4  5\ncyl\n4    14  6  9\n6     7 15  8\n8     5  9 17",
    "pandas' printout of codes": "hand  a  b  c\nward\n7    14  6  9\n2     7 15  8\n9     5  9 17",
    "R's write.table": '"3" "4" "5"\n"4" 14 6 9\n"6" 7 15 8\n"8" 5 9 17\n',
    "R's addmargins": crosstab('"","a","b","c","Sum"', extra=SUMS, after='"Sum",26,30,34,90\n'),
    "R's table": "   gear\ncyl  3  4  5\n  4 14  6  9\n  6  7 15  8\n  8  5  9 17\n",
    "R's ftable": "  gear  3  4  5\ncy\n4      14  6  9\n6       7 15  8\n8       5  9 17\n",
    "R's ftable with two labels": (
        '                 "Eye" "Brown" "Blue" "Green"\n"Sex"    "Hair"\n'
        '"Male"   "Black"            14      6       9\n'
        '         "Red"               7     15       8\n'
        '"Female" "Black"             5      9      17\n'
    ),
    "Stata": (
        "           |               hand\n"
        "       sex |      left      right       both |     Total\n"
        "-----------+---------------------------------+----------\n"
        "         f |        14          6          9 |        29\n"
        "         m |         7         15          8 |        30\n"
        "     other |         5          9         17 |        31\n"
        "-----------+---------------------------------+----------\n"
        "     Total |        26         30         34 |        90\n\n"
        "          Pearson chi2(4) =  13.6215   Pr = 0.009\n"
    ),
    "SPSS": crosstab(
        "sex * hand Crosstabulation,,,,,\nCount,,,,,\n,,hand,,,Total\n,,left,right,both,",
        "sex,f ,m ,x",
        SUMS,
        "Total,,26,30,34,90\n",
    ),
    "SPSS with percentages": (
        ",,,dose,,,Total\n,,,1,2,3,\nsex,f,Count,14,6,9,29\n,,% within sex,48%,21%,31%,100%\n"
        ",m,Count,7,15,8,30\n,,% within sex,23%,50%,27%,100%\n"
        ",x,Count,5,9,17,31\n,,% within sex,16%,29%,55%,100%\nTotal,,Count,26,30,34,90\n"
    ),
    "Excel's pivot table": crosstab(
        "Count of id,Column Labels,,,\nRow Labels,a,b,c,Grand Total",
        extra=SUMS,
        after="Grand Total,26,30,34,90\n",
    ),
    "French": crosstab("ville,a,b,c,Ensemble", extra=SUMS, after="Ensemble,26,30,34,90\n"),
    "a class called N, within the total": crosstab("pay,A,N,Y,Sum", "25 75 900", SUMS),
    "n": crosstab("town,a,b,c,n", extra=SUMS),
    "totals first": "town,N,a,b,c\nnorth,29,14,6,9\nsouth,30,7,15,8\neast,31,5,9,17\n",
    "a total that leaves the labels out": crosstab("k,a,b,c,Total", "12 20 31", SUMS),
    "a column of percentages": crosstab("town,a,b,c,share", extra=(",48.3", ",23.3", ",16.1")),
    "a column of means": crosstab("town,a,b,c,Average", extra=(",9.67", ",10", ",10.33")),
    "a statistic beside": crosstab("town,a,b,c,,,", extra=(",,chi2,13.6", ",,df,4", ",,p,0.009")),
}


@pytest.mark.parametrize("name", CROSSTABS)
def test_a_table_of_counts_is_found(name):
    values, table = read(CROSSTABS[name])
    assert (values, table.warnings) == (COUNTS, [])


@pytest.mark.parametrize(
    "counts", [[[21, 0], [7, 6]], [[5, 5], [5, 5]], [[0, 1], [1, 0]], [[3] * 6] * 3], ids=str
)
def test_the_margins_that_pandas_adds_are_left_out_however_plain_the_counts(counts):
    rows = [[*row, sum(row)] for row in [*counts, list(map(sum, zip(*counts, strict=True)))]]
    labels = [*NAMES[: len(counts)], "All"]
    lines = [["g", *"abcdef"[: len(counts[0])], "All"]]
    lines += ([label, *row] for label, row in zip(labels, rows, strict=True))
    values, table = read("\n".join(",".join(map(str, line)) for line in lines))
    assert (values, table.warnings) == (counts, [])


# The file, its table, and the warning.
DOUBTS = {
    "unknown margins": (
        crosstab("town,a,b,c,Samtals", extra=SUMS, after="Samtals,26,30,34,90\n"),
        COUNTS,
        r"left out row 5 \('Samtals'.*--rows.*column Samtals is the sum.*left out.*--columns",
    ),
    "a wrong total": (NAMED + "Total,40,50\n", PAIRS, "left out row 8.*does not add up"),
    "an unmarked total": (XY + "33,38.7\n", PAIRS, "left out row 8.*sum or mean"),
    "a total after a blank row": (XY + "\n33,38.7\n", PAIRS, "left out row 9"),
    "an unmarked mean": (XY + "5.5,6.45\n", PAIRS, "left out row 8.*sum or mean"),
    "a second table": (XY + "\nDay 2\nu,v\n1,2\n3,4\n", PAIRS, "left out rows 9-12.*another table"),
    "results under the table": (XY + "\nslope,0.16\nintercept,5.58\n", PAIRS, "rows 9, 10"),
    "labels in equal steps": (crosstab("psi,on,off,lost", "100 150 200"), COUNTS, "column psi"),
    "tasters": (crosstab("sample,red,white,rose", "412 87 230"), COUNTS, "column sample"),
    "doses across": (crosstab("dose,5,10,25"), COUNTS, "row 1.*taken as the header"),
    "codes down": ("smokes,ill,well\n0,12,30\n1,21,17\n", [[12, 30], [21, 17]], "column smokes"),
    "a column of total losses": (
        crosstab("town,none,partial,total"),
        COUNTS,
        "total may be a sum.*used",
    ),
    "a row of total losses": (crosstab("loss,a,b,c", "none part total"), COUNTS, "used row 4"),
    "a column that joins two": (
        crosstab("town,never,former,current,ever", extra=(",15", ",23", ",26"))
        + "west,8,31,22,53\n",
        None,
        "column ever may be a sum.*, and is used",
    ),
    "what follows a total": (NAMED + "Total,33,38.7\nTarget,40,2\n", None, "used row 9.*after a"),
    "a subtotal that is wrong": (
        NAMED.replace("Dee", "Total,1,2\nDee"),
        None,
        "used row 5.*named like a total",
    ),
    "labels or data across": (
        "town,11,23\nleft,12,30\nright,21,17\n",
        None,
        "--header",
    ),
    "unmarked row numbers": (
        "k,on,off\n" + "".join(f"{n},{row}\n" for n, row in enumerate(ROWS.split(), 1)),
        PAIRS,
        "column k has the regular steps.*, and is left out",
    ),
    "a heading too few": ("x;y\n7;2;7,1\n3;3;4,2\n", PAIRS[:2], "first column has no heading"),
    "pandas without names": (
        "0,1\n" + ROWS,
        PAIRS,
        r"row 1 \(0, 1\) looks like numbered headings, and is taken as the header",
    ),
    "codes across": ("sex,0,1\nf,12,30\nm,21,17\n", [[12, 30], [21, 17]], "--no-header"),
    "two rows that add up to a third": (
        "town,yes,no\nnorth,4,6\nsouth,5,3\neast,9,9\n",
        [[4, 6], [5, 3], [9, 9]],
        r"used row 4 \('east': equals the sum.*--rows",
    ),
    "two rows of larger numbers that do": (
        "g,ill,well\nexposed,11,23\nunexposed,15,25\nEveryone,26,48\n",
        [[11, 23], [15, 25]],
        "left out row 4",
    ),
    "two columns that do": (
        "g,a,b,Persons\nu,11,23,34\nv,15,25,40\n",
        [[11, 23], [15, 25]],
        "Pers",
    ),
    "a stray letter": (crosstab("g,a,b,c,T", "A B C", SUMS, "T,26,30,34,90\n"), None, "used row"),
    "a mean that ends a series": (
        "plot,x,y\nS1,20,71\nS2,53,12\nS3,86,43\nKesk,53,42\n",
        [[20, 71], [53, 12], [86, 43], [53, 42]],
        "used row 5.*sum or mean",
    ),
    "a weighted mean": (NAMED + "Weighted mean,4.85,6.27\n", None, "used row 8"),
    "unknown words": (NAMED + "Meðaltal,5.5,6.45\nStaðalfrávik,2.739,1.586\n", None, "used row 8"),
    "a firm called Total": (NAMED + "Total,7,9.9\n", [*PAIRS, [7, 9.9]], "used row 8"),
    "subtotals near the sums": (
        NAMED.replace("Dee", "North total,10.5,20\nDee") + "South total,24,19\n",
        PAIRS,
        "left out rows 5, 9.*does not add up",
    ),
    "small subtotals called All": (
        "g,x\nu,2\nv,3\nAll,5\nw,1\nz,6\nAll,7\n",
        None,
        "used rows 4, 7",
    ),
    "vague subtotals above the sums": (NAMED + "Trial - all sites,40,47\n", None, "used row 8"),
    "a total in a long phrase": (NAMED + "Total for the county of Kent,34,39\n", PAIRS, "row 8"),
    "a level called total that once adds up": (
        "g,x,y\npart,1,1\nnone,5,4\ntotal,6,5\npart,1,4\nnone,5,2\ntotal,3,5\n",
        [[1, 1], [5, 4], [6, 5], [1, 4], [5, 2], [3, 5]],
        "used rows 4, 7",
    ),
    "a firm called Total with one number that adds up": (
        "firm,x,y,z\nAcme,44,3,2\nBolt,85,1,1.5\nTotal,18,2,3.5\nCrux,32,4,2\n",
        [[44, 3, 2], [85, 1, 1.5], [18, 2, 3.5], [32, 4, 2]],
        "used row 4",
    ),
    "a place called Somme": ("g,x\nLot,2\nAin,5\nSomme,0\nTarn,0\n", [[2], [5], [0], [0]], "row 4"),
    "n among letters": ("g,x\na,75\nb,66\nc,45\nn,3\nMean,62\n", None, "used row 5"),
    "vague subtotals near the sums": (NAMED + "All sites,34,39\n", None, "used row 8"),
    "a total smaller than its parts": ("g,x\nu,7\nv,-5\nNorth total,2\nw,4\n", None, "used row 4"),
    "a title that adds up": ("g,x,y\nu,1,2\nv,2,1\nTotal Recall,3,3\n", None, "row 4"),
    "subtotals under an unknown word": (
        NAMED.replace("Dee", "Samtals,10,19.6\nDee") + "Samtals,23,19.1\n",
        None,
        "used row 9",
    ),
    "quoted lines like rows": (
        'x,y,z\n2,7,"a\n3,4,b"\n5,8,c\n',
        [[2, 7], [5, 8]],
        "row 2 has a quo",
    ),
    "a full column beyond a blank one": (
        crosstab("town,a,b,c,,who,d", extra=(",,Al,4", ",,Bo,9", ",,Cy,2")),
        COUNTS,
        "column d stands apart.*left out",
    ),
    "has ID": (crosstab("who,has ID,no ID,other"), COUNTS, "column has ID may label.*is used"),
    "a manner": (crosstab("who,mean,kind,neutral"), COUNTS, "column mean may be a sum.*is used"),
    "doses last": (crosstab("g,a,b,c,dose", extra=(",10", ",20", ",40")), COUNTS, "column dose"),
    "serial numbers last": (crosstab("g,a,b,c,kod", extra=(",901", ",904", ",903")), None, "kod"),
    "two codes across": ("arm,10,20\na,3,9\nb,8,4\nc,5,5\n", [[3, 9], [8, 4], [5, 5]], "header"),
    "counts that count up": ("Oak,11,12,13\nElm,14,8,3\nAsh,4,14,6\n", None, "--no-header"),
    "a doubtful row before a sure one": (NAMED + "Average,1,2\nStDev,3,2\n", None, "row 8"),
    "subjects that recur": (crosstab("subject,a,b,c", "1 1 2"), None, "subject may label"),
    "a place": ("school,home,work\n14,6,9\n7,15,8\n5,9,17\n", COUNTS, "school may.*is used"),
    "a finger": (crosstab("who,index,middle,ring"), COUNTS, "column index may label.*is used"),
    "codes in no order": (crosstab("clinic,a,same,worse", "12 7 31"), None, "column clinic may"),
    "a total operation": (
        "op,alive,dead\npartial,11,23\nradical,15,25\ntotal,16,26\n",
        [[11, 23], [15, 25], [16, 26]],
        "used row 4",
    ),
    "R's row names, unquoted": ("x,y\n7,2,7.1\n3,3,4.2\n", PAIRS[:2], "column has no heading"),
    "the next in a series": (
        crosstab("plot,a,b,c", "p1 p2 p3", after="p4,26,30,34\n"),
        [*COUNTS, [26, 30, 34]],
        "used row 5",
    ),
    "an average that is none": (NAMED + "Average,1,2\n", [*PAIRS, [1, 2]], "used row 8"),
    "rising counts": ("yes,no,maybe\n3,9,4\n11,2,7\n18,6,1\n", None, "column yes may label"),
    "a number of trials": (
        "g,n,dead,ill\na,30,4,9\nb,28,9,1\n",
        None,
        "column n may be a sum",
    ),
    "summaries alone": (
        "s,x,y\nmean,5,6\nstd,2,1\nmin,2,4\nmax,9,8\n",
        None,
        "named like a total or a statistic",
    ),
}


@pytest.mark.parametrize("name", DOUBTS)
def test_a_doubt_is_named_with_the_option_that_settles_it(name):
    text, expected, warning = DOUBTS[name]
    values, table = read(text)
    assert values == (expected or values)
    assert re.search(warning, " ".join(table.warnings))


# Every number in these is data, though it might be taken for something else.
INNOCENT = {
    "South Dakota": NAMED + "SD,4,9.9\n",
    "a state that equals the deviation": "s,x,y\nOH,1,0\nPA,2,1\nSC,3,2\nSD,1,1\n",
    "a team that has the least": "t,x,y\n" + "BOS,1,2\nDEN,3,1\nMIN,0,0\nATL,0,0\n" * 3,
    "a film at the mean": NAMED.replace("Dee", "All Quiet,5.5,6.45\nDee"),
    "a total in a sentence": NAMED + "It was a total and utter flop,40,50\n",
    "a film with a total": NAMED + "Total Recall,4,9.9\n",
    "small values beside whole ones": "p,a,b,c\nu,4,3,0.5\nv,2,3,0\nw,5,2,0.25\n",
    "rankings in rows": "1,2,3,4,5,6\n1,3,2,4,6,5\n2,1,3,5,4,6\n",
    "rankings in columns": "a,b,c\n1,1,2\n2,3,1\n3,2,3\n4,4,5\n5,6,4\n6,5,6\n",
    "Max": NAMED + "Max,4,9.9\n",
    "a level called m": "sex,x,y\nf,1,2\nm,3,6\nf,5,4\nm,3,4\n",
    "a level called average": "g,x,y\ngood,1,2\naverage,4,5\npoor,4,5\naverage,3,4\n",
    "average in the middle": "g,x,y,z\npoor,12,25,40\naverage,38,49,61\ngood,64,73,82\n",
    "a level called total": "op,y\npartial,4\npartial,6\ntotal,5\ntotal,9\n",
    "a centre point": "x,y\n-1,2\n1,6\n-1,3\n1,5\n0,4\n",
    "small numbers that add up": "x,y\n1,2\n2,1\n3,3\n",
    "doubling": "x,y\n1,3\n1,9\n2,4\n4,1\n8,7\n",
    "ratings with the sum of ranks": "a,b,c,d\n2,1,3,2\n1,1,4,1\n4,1,1,1\n2,2,2,1\n",
    "ranks that add up": "a,b,c\n1,2,3\n2,1,3\n1,2,3\n2,1,3\n",
    "a first place that counts up": "red,white,rose\n1,2,3\n2,3,1\n3,1,2\n",
    "cases and controls": "case,control\n30,10\n70,90\n",
    "total cholesterol": "test,x,y\nUrea,4,5\nSodium,140,138\nTotal cholesterol,6,7\n",
    "labels with colons": "g,x,y\nGroup: A,4,5\nGroup: B,9,1\nGroup: C,3,8\n",
    "blank rows between groups": XY.replace("5,8", "\n5,8"),
    "a variable called total": ",age,size,total\nage,1,0.2,0.5\nsize,0.2,1,0.7\ntotal,0.5,0.7,1\n",
    "a blank column in the table": "a,b,,c,d\n4,7,,1,9\n8,2,,6,3\n5,5,,2,8\n",
    "ratings whose first row is in order": "Ann,3,4,5\nBob,1,2,1\nCyd,4,3,3\n",
    "a case near the mean": "x,y\n10,250\n90,130\n35,190\n46,191\n",
    "a symmetric table of counts": ",a,b,c\nu,9,2,1\nv,2,8,3\nw,1,3,7\n",
    "no header": ROWS,
    "no header, with labels": NAMED.partition("\n")[2],
}


@pytest.mark.parametrize("name", INNOCENT)
def test_data_are_not_taken_for_anything_else(name):
    numbers = [re.findall(r"-?[\d.]+", line) for line in INNOCENT[name].splitlines()]
    values, table = read(INNOCENT[name])
    assert values == [list(map(float, row)) for row in numbers if row]
    assert not table.warnings


# Each is on one side of a condition for leaving rows out. The rows that go, by their numbers.
BORDERLINE = {
    "a right subtotal beside a wrong one": ("u,111,52|v,234,17|Total,345,69|w,5,8|Total,1,2", [4]),
    "a phrase that adds up": ("u,11|v,23|All Saints,34|w,50", []),
    "All that adds up": ("u,11|v,23|All,34|w,50", [4]),
    "Media at the mean of some": ("Art,11|Law,89|Media,50|Music,71", []),
    "Media at the mean of all": ("Art,11|Law,89|Media,50", [4]),
    "Average of small numbers": ("u,4,1|v,4,2|w,4,3|Average,4,2", [5]),
    "a median, which one case has": ("u,4,1|v,7,2|w,5,3|Median,5,2", [5]),
    "n under capital letters": ("A,75|B,66|C,45|n,3|Mean,62", [5, 6]),
    "the last of the starred rows": ("*u,4,1|*v,7,2|*w,5", []),
    "compass points before the summaries": ("W,10|NW,93|SE,50|S,7|Mean,40|SD,40.4", [6, 7]),
    "Overall over small means": ("u,0,1|v,1,1|w,1,0|z,0,0|Overall,0.5,0.5", [6]),
    "Min who is not the least": ("Ann,3|Bob,7|Eve,5|Min,4|Max,7", []),
    "Max who is not the greatest": ("Ann,3|Bob,7|Eve,5|Min,3|Max,6", []),
    "Min and Max that agree once": ("Ann,3|Bob,7|Min,3|Max,7|Eve,5|Flo,1|Min,4|Max,2", []),
    "the largest firm, mid-table": ("u,1.5|v,2.5|w,2|Total,3|z,1", []),
    "the largest film, last": ("u,1.5|v,2.5|w,2|Total Recall,3", []),
    "a film far above the sum": ("u,1|v,2|w,2|Total Recall,30", []),
    "a total far above the sum": ("u,1|v,2|w,2|Total,30", [5]),
    "subtotals far above the sums": ("u,1|v,2|Total,9|w,2|z,3|Total,8|k,1", [4, 7]),
    "a season that is greatest once": ("Win,5|Spr,1|Sum,2|Win,3|Spr,2|Sum,6", []),
    "too few numbers to prove a sum": ("Ash,1103|Elm,2311|Oak,3414", []),
    "subtotals above their rows": ("k,7|Total,34|u,11|v,23|Total,57|w,50|z,7", [3, 6]),
    "a total beside a rate": ("u,11,0.5|v,23,0.7|All,34,0.64", [4]),
    "a mean beside a count": ("u,10,3|v,90,4|w,53,9|Mean,51,3", [5]),
    "SD with one number that agrees": ("u,10.5,3|v,90.5,4|w,53,9|SD,40.0,8", []),
    "a total beside two rates": ("u,1103,5,2|v,2311,7,4|Total,3414,6.4,3.4|w,1,1,1", [4]),
}


@pytest.mark.parametrize("name", BORDERLINE)
def test_only_the_rows_with_proof_are_left_out(name):
    text, gone = BORDERLINE[name]
    rows = text.split("|")
    header = ",".join("gxyz"[: rows[0].count(",") + 1])
    kept = read("\n".join([header, *rows]))[1].grid.row_numbers.tolist()
    assert sorted(set(range(2, len(rows) + 2)) - set(kept)) == gone


@pytest.mark.parametrize(("heading", "width"), [("high", 3), ("propofol", 3), ("share", 2)])
def test_a_few_values_that_equal_shares_are_percentages_only_if_so_named(heading, width):
    assert len(read(f"p,a,b,{heading}\nu,2,2,0.5\nv,1,4,0.2\nw,3,3,0.5\n")[0][0]) == width


def test_a_case_that_equals_the_mean_stays_when_the_mean_goes():
    assert read(NAMED + "Gus,5.5,6.45\nMean,5.5,6.45\n")[0][:6] == PAIRS
    text = "plot,x,y\np1,1,2\np2,5,8\np3,3,5\nMean,3,5\n"
    assert read(text)[0] == [[1, 2], [5, 8], [3, 5]]


def test_rows_settles_which_rows_are_data():
    text = NAMED + "Total,33,38.7\n\nwho,u,v\nGus,1,2\nHal,3,5\n"
    assert read(text, "x", "y", rows=[(2, 8)])[0] == [*PAIRS, [33, 38.7]]
    assert read(text, "x", "y", rows=[(3, 4), (7, 7)])[0] == [PAIRS[1], PAIRS[2], PAIRS[5]]
    values, table = read(text, rows=[(11, 99)])
    assert (values, table.names, table.warnings) == ([[1, 2], [3, 5]], ["who", "u", "v"], [])


def test_numbers_asked_for_by_name_are_not_one_number_with_a_decimal_comma():
    text = "Yields\n2005,2020\n28,38\n24,62\n"
    assert read(text, "2005", "2020")[0] == [[28, 38], [24, 62]]
    assert read(text, "Yields")[0] == [[2005.202], [28.38], [24.62]]


@pytest.mark.parametrize("mark", [" (provisional)", " [a][b]", " est.", " 1/", "#"])
def test_a_year_is_found_without_its_footnote_mark(mark):
    assert read(f"2018,2019{mark}\n" + ROWS, "2018", "2019")[0] == PAIRS


def test_the_table_with_the_columns_asked_for_is_the_one_read():
    assert read("u,v\n1,2\n3,5\n4,4\n\n" + XY, "x", "y")[0] == PAIRS
    beside = "".join(f"{n},{n * n},,{row}\n" for n, row in enumerate(ROWS.split()))
    assert read("u,v,,x,y\n" + beside + "7,1,,,\n8,1,,,\n", "x", "y")[0] == PAIRS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x,y\n<1,<0.5\n" + ROWS, "row 2, column [xy]: '<[.0-9]+' is not a number"),
        (XY + "<1,<0.5\n", "row 8, column [xy]: '<[.0-9]+' is not a number"),
        (XY + "10,high\n", "row 8, column y: 'high' is not a number"),
        (XY + "ten,4.5\n", "row 8, column x: 'ten' is not a number"),
        (XY + "10,5%\n", "row 8, column y: '5%' is unlike the rest"),
        ("x,y\n1,$5\n2,€6\n3,$8\n", "row 3, column y: '€6' is unlike the rest"),
        (NAMED + "Roe, J,4,5\n", "row 8 has 4 cells, not 3"),
        ("x y\n1 2\n3\n4 5\n", "row 3 has 1 cells, not 2"),
        ("<html><table>", "web page"),
    ],
)
def test_a_spoilt_cell_is_never_passed_over(text, message):
    for names in ("x", "y"), ():
        with pytest.raises(TableError, match=message):
            read(text, *names)


def test_amounts_as_accountants_write_them():
    text = 'x\n"$1,200"\n($5.50)\n-$3\n$ -\n $ (7.00)\n'
    assert read(text, "x")[0] == [[1200], [-5.5], [-3], [0], [-7]]
    assert read('x\n"€6,725"\n€980\n', "x")[0] == [[6725], [980]]
    assert read('x\n"₹6,79,830"\n₹980\n', "x")[0] == [[679830], [980]]


def test_a_row_without_any_count_is_left_out_with_a_warning():
    table = Table("t", crosstab("g,a,b,c", after="Unpublished,,,\n").encode())
    assert select(table, [1, 2, 3], refuse_gaps=True).values.tolist() == COUNTS
    assert "left out row 5" in table.warnings[0]


def test_row_names_chosen_by_position_get_a_warning():
    table = read('"x" "y"\n"3" 2 7.1\n"8" 3 4.2\n', "1", "2")[1]
    assert "the one headed x is column 2" in table.warnings[0]


def test_whatever_stands_after_rankings_is_no_object():
    assert read("a,b,c,badge\n1,2,3,811\n3,1,2,302\n")[0] == [[1, 2, 3], [3, 1, 2]]


def test_a_long_table_is_judged_to_its_end():
    rows = [[n % 97, n % 89 + 0.5] for n in range(12_000)]
    sums = [sum(column) for column in zip(*rows, strict=True)]
    lines = [f"{x},{y}\n" for x, y in rows]
    values, table = read(
        "".join(["x,y\n", *lines, f"Sum,{sums[1]}\n\nSource: made up\n"]), "x", "y"
    )
    assert values == rows and "row 12002" in table.reading()
    with pytest.raises(TableError, match="row 9002, column y: '1O'"):
        read("".join(["x,y\n", *lines[:9000], "1,1O\n", *lines[9000:]]), "x", "y")


def test_years_over_small_counts_are_the_header_though_no_column_labels_the_rows():
    values, table = read("2019,2020,2021\n14,6,9\n7,15,8\n5,9,17\n")
    assert values == COUNTS and "--no-header" in table.warnings[0]


def test_a_column_within_the_total_is_no_label():
    assert read(",low,mid,high,All\n0,0,9,2,11\n1,1,32,7,40\n")[0] == [[0, 9, 2], [1, 32, 7]]


def test_cases_beside_controls_are_counts():
    assert read("case,control,other\n14,6,9\n7,15,8\n5,9,17\n")[0] == COUNTS


def test_a_margin_of_means_is_known_for_what_it_is():
    values, table = read(NAMED + "All,5.5,6.45\n", "x", "y")
    assert values == PAIRS and not table.warnings
    assert re.search(r"'All': a summary", table.reading())


def test_a_case_called_max_is_part_of_the_total_that_follows_it():
    values, table = read(NAMED + "Max,4,9.9\nTotal,37,48.6\n")
    assert (values, table.warnings) == ([*PAIRS, [4, 9.9]], [])


def test_a_total_is_found_among_amounts_in_a_unit():
    text = "who,x,y\nu,61 kg,2 m\nv,70 kg,3 m\nTotal,131 kg,5 m\n"
    assert read(text, "x", "y")[0] == [[61, 2], [70, 3]]


def test_a_table_of_words_keeps_its_last_rows_though_they_have_gaps():
    text = (
        "who,state,office,source\nAl Roe,Ohio,mayor,press\n" + "Bo Poe,New York,town clerk,\n" * 2
    )
    assert Table("t", text.encode()).row_count == 3


def test_two_ditto_marks_do_not_hide_a_row():
    with pytest.raises(TableError, match="row 3: a quotation mark is not closed"):
        read('who,x,y\nAnn,1,2\n",3,4\n",5,6\n')
