"""Words that hint at what a row or a column is. The numbers have the last word."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from .values.cells import folded, tidied


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Without case, accents or punctuation: "Std. Dev.:" and "std_dev" are both "std dev"."""
    parts = unicodedata.normalize("NFKD", folded(text[:100]).replace("ł", "l").replace("ı", "i"))
    plain = unicodedata.normalize("NFC", "".join(c for c in parts if not unicodedata.combining(c)))
    return " ".join(re.sub(r"[^\w%#∑]|_", " ", plain).split())


def _words(text: str) -> frozenset[str]:
    return frozenset(key(word) for word in text.replace("\n", " ").split(","))


# For each statistic: the words that mean nothing else, and those that may also name a case.
_STATISTICS = {
    "sum": (
        """total, totals, totale, totali, totaux, totales, totais, totaal, totalt,
        subtotal, sub total, subtotale, sous total, sum, sums, summe, somme, gesamt,
        insgesamt, gesamtergebnis, gesamtsumme, zwischensumme, razem, ogółem,
        celkem, összesen, yhteensä, toplam, ukupno, i alt, итого, всего, разом,
        σύνολο, 合計, 合计, 总计, 總計, 総計, 小計, 小计, 합계, المجموع""",
        """all, overall, tot, both, combined, pooled, margin, marginal, ensemble,
        tous, alle, tutti, todos, somma, suma, soma, som, summa, zusammen, spolu,
        jumlah, σ, ∑, 計, 全体""",
    ),
    "mean": (
        """mean, means, avg, mittelwert, durchschnitt, promedio, gemiddelde, medelvärde,
        średnia, průměr, keskiarvo, ortalama, среднее, 平均, 平均值, 평균""",
        "average, averages, moyenne, media, mittel, medel, m, mw, moy, ø",
    ),
    "sd": (
        """stdev, stddev, std dev, st dev, std deviation, standard deviation,
        standardabweichung, écart type, deviazione standard, dev st, desviación estándar,
        desviación típica, desvio padrão, 標準偏差, 标准差""",
        "sd, s d, std, s, ds, stabw",
    ),
    "se": ("standard error, std error, std err, stderr, standardfehler", "se, s e, sem"),
    "variance": ("variance, varianz, varianza", "var"),
    "median": ("mediana, médiane", "median, mdn, 50%"),
    "min": ("minimum value", "min, minimum, minimo"),
    "max": ("maximum value", "max, maximum, máximo, massimo"),
    "count": ("anzahl, valid n, effectif", "n, count, obs, nobs"),
    "quartile": ("1st qu, 3rd qu", "25%, 75%, q1, q3"),
    "geometric mean": ("geometric mean, geomean", "gm"),
    "cv": ("coefficient of variation", "cv, cv %, % cv, %cv, rsd, rsd %"),
    "range": ("spannweite", "range"),
    "iqr": ("interquartile range", "iqr"),
}
_SURE = {word: name for name, (sure, _) in _STATISTICS.items() for word in _words(sure)}
_UNSURE = {word: name for name, (_, unsure) in _STATISTICS.items() for word in _words(unsure)}
_QUALIFIERS = _words("grand, row, column, col, general, generale, overall, valid, the, all")
_IN_A_PHRASE = _words("all, both, overall, average, tous, alle, tutti, todos, moyenne, media")
# A quick sieve, for a column with too many labels to look up.
MAY_NAME_A_TOTAL = re.compile(
    r"tota|\b(sum|mean|average|all|overall)\b|gesamt|summe", re.IGNORECASE
)

_IDS = _words("#, id, nr, index, idx, row, rowid, rownames, row names, unnamed 0")
# Each may also head a column of counts, as in case, control.
INDIVIDUALS = _words(
    """subject, judge, rater, case, subj, obs, observation, participant, respondent, patient,
    person, student, pupil, taster, panelist, panellist, assessor, expert, reviewer, observer,
    examiner, voter, code, record, serial, sample, block, replicate, rep, trial, run, plot,
    animal, juge, sujet, giudice, soggetto, juez, sujeto, teilnehmer, proband, vp, prüfer,
    nummer, numero, codice, código"""
)
QUANTITIES = _words(
    """year, years, yr, jahr, année, anno, año, ano, jaar, rok, год, dose, dosis, dosage,
    age, alter, età, edad, hour, time, conc, concentration, temp, temperature"""
)
CLASSES = QUANTITIES | _words(
    """group, gruppe, groupe, gruppo, grupo, class, grade, level, stage, category, day, week,
    month, quarter, wave, visit, site, ward, batch, lot, treatment, condition, cohort, stratum,
    region, district, school, item, question"""
)
# Headings that belong with numbers, as in none, 1, 2.
_ZEROS = _words("none, no, zero, never, control, placebo, baseline, before, pre, untreated")
ANSWERS = _words("yes, sí, ja, oui, sim, true, agree")
COUNTS = _words("freq, frequency, count, counts, n, cases, weight, anzahl, effectif, frequenza")
FRONT_MATTER = _words(
    """about, readme, read me, notes, note, info, information, cover, contents, index,
    metadata, legend, codebook, dictionary, instructions, title, summary, hinweise, inhalt,
    notas, toc, variables, vars, key, deckblatt, sommaire, lisez moi, índice"""
)
_UNITS = _words(
    """kg, g, mg, µg, ug, ng, lb, lbs, oz, t, m, cm, mm, µm, um, nm, km, in, ft, mi, l, ml,
    dl, s, ms, sec, min, h, hr, hrs, hours, d, days, weeks, months, yr, yrs, years, %, pct,
    percent, ppm, ppb, °c, °f, k, mol, mmol, mmhg, pa, kpa, bar, hz, v, mv, a, ma, w, kw,
    kwh, j, kj, kcal, usd, eur, gbp, $, €, £, ha, m2, m3, bpm, count, units, unit, iu, n,
    jahre, ans, anni, años"""
)
NOTE_OPENING = re.compile(
    r"[*†‡§#¹²³]|\(?[a-z1-9]\)\s|[a-z1-9]\.\s+\D|[^\W\d][^:\d]{0,24}[:：](\s|$|[^\x00-\x7f])"
    r"|(sources?|notes?|nb|quelle|fonte|fuente|nota|anmerkung|hinweis|bron|data from)\b"
    r"|\(\d+ rows?|\[\d+ rows|n ?= ?\d|[-=_]{4}",
    re.IGNORECASE,
)
# The rows that SPSS and its like put under each row of counts.
BESIDE_COUNTS = re.compile(
    r"% (within|of total)|(row|column|col) (%|percent|pct)|expected( count)?$"
    r"|(adjusted |standardized |std )?residual$"
)
_FOOTNOTE_MARK = re.compile(
    r"(?<=\d{4}) ?([a-zP]|est\.?|\b\d/|[(\[].*[)\]])$|(?<=\S) ?([*†‡§#^¹²³⁴]+|[(\[]?\b\w[)\]])$"
)


class Name(NamedTuple):
    """What a label says of a statistic."""

    statistic: str
    # Whether the word means nothing else, as "Total" does and "Max" does not.
    sure: bool
    # Whether that is the whole label, and not a word in a short phrase.
    whole: bool = True


def statistic_named(label: str) -> Name | None:
    """The statistic that a label may name. "North total" is a total; "Total Recall" is not."""
    words = key(re.sub(r"(?<=\w) ?\(n ?=.*\)$", "", label, flags=re.IGNORECASE)).split()
    for name in " ".join(words), " ".join(word for word in words if word not in _QUALIFIERS):
        if name in _SURE or name in _UNSURE:
            return Name(_SURE.get(name) or _UNSURE[name], name in _SURE)
    # In a sentence, only the first word counts.
    for word in [*filter(_SURE.get, words), *words] if len(words) < 6 else words[:1]:
        if word in _SURE or word in _IN_A_PHRASE:
            return Name(_SURE.get(word) or _UNSURE[word], word in _SURE, False)
    return None


def mentions(heading: str, words: frozenset[str]) -> bool:
    """Whether any word of a heading is one of these. "PatientID" is two words."""
    return not words.isdisjoint(key(re.sub(r"(?<=[a-z])I[Dd]$", " id", heading)).split())


def names_an_identifier(heading: str) -> bool:
    """Whether a heading is like ID, "patient no" or "site code"."""
    name = key(re.sub(r"(?<=[a-z])I[Dd]$", " id", heading))
    stem, _, last = name.rpartition(" ")
    is_numbered = last in ("no", "number") and stem in INDIVIDUALS | _IDS
    return name in _IDS or is_numbered or bool(re.search(r"^id | (id|nr|code|#)$", name))


def is_a_level(heading: str, others: list[str]) -> bool:
    """Whether a heading is a class like the others: none or <5 before numbers, or case beside
    control."""
    is_a_group = {"case", "control"} <= {key(text).removesuffix("s") for text in (heading, *others)}
    return (
        is_a_group
        or key(heading) in _ZEROS
        or bool(re.match(r"[<≤]|under |less ", folded(heading)))
    )


def is_unit(cell: str) -> bool:
    """Whether a cell is like kg, mg/l or (per cent)."""
    text = tidied(cell)
    if re.fullmatch(r"[(\[<].*[)\]>]|in \w+", text):
        return True
    return bool(text) and all(key(part) in _UNITS for part in text.split("/"))


def without_footnote(heading: str) -> str:
    """2017 for 2017*, 2017p or 2017 (a)."""
    return _FOOTNOTE_MARK.sub("", tidied(heading)[:100])
