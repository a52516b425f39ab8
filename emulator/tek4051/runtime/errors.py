"""The 4051's numbered errors, each with its own message and a cause in plain words."""

_HEADLINES = (
    (1, "SIZE ERROR"),
    (7, "INVALID LINE NUMBER"),
    (8, "SHAPE ERROR"),
    (9, "DIMENSION-SUBSCRIPT ERROR"),
    (11, "FUNCTION UNDEFINED"),
    (12, "INVALID COMMAND ARGUMENT"),
    (21, "INVALID FUNCTION ARGUMENT"),
    (32, "CALL NAME INVALID"),
    (34, "DATA STATEMENT INVALID"),
    (35, "LINE NUMBER REQUIRED"),
    (36, "UNDEFINED VARIABLE"),
    (37, "EXTENDED FUNCTION ROM REQUIRED"),
    (38, "PROGRAM IS SECRET"),
    (39, "MEMORY IS FULL"),
    (48, "EOF ON UNIT 0"),
    (49, "STATEMENT IS TOO LONG"),
    (51, "INVALID LINE NUMBER"),
    (52, "MAG TAPE FILE NOT FOUND"),
    (53, "MAG TAPE READ ERROR"),
    (54, "MAG TAPE ERROR"),
    (56, "MAG TAPE IS WRITE PROTECTED"),
    (57, "MAG TAPE CARTRIDGE REQUIRED"),
    (58, "INVALID MAG TAPE FORMAT"),
    (59, "NO PROGRAM FOUND"),
    (60, "INVALID MAG TAPE FORMAT"),
    (61, "INVALID OPERATION ON AN OPEN FILE"),
    (62, "INVALID I/O OPERATION"),
    (69, "GP INTERFACE BUS I/O ERROR"),
    (70, "PRINT FORMAT ERROR"),
    (87, "FIELD OVERFLOW IN PRINT FORMAT"),
    (88, "SYSTEM ERROR"),
)

_CAUSES = {
    1: "a result is too large for the machine",
    2: "division by zero",
    3: "a power is out of range, or is 0^0",
    4: "EXP of too large a number",
    5: "an angle is too large",
    6: "the square root of a negative number",
    7: "line numbers start at 1",
    8: "the shapes of the arrays do not fit",
    22: "a negative number needs a whole power below 256",
    23: "a logarithm needs a number above zero",
    24: "ASN and ACS need a number from -1 to 1",
    27: "a whole array stands where one number is needed",
    28: "REP reaches outside the string, or overfills it",
    29: "VAL found no number in the string",
    30: "the result of MPY needs an array of its own",
    31: "the matrix is singular",
    34: "there is no DATA left to READ",
    35: "this statement works only in a numbered line",
    37: "this needs the 4907 disk unit, which is not fitted",
    38: "a SECRET program cannot be shown, saved or edited",
    48: "the end of the tape file was reached",
    56: "this tape is write-protected",
    57: "there is no cartridge in the drive",
    63: "the next item is a string where a number is wanted, or the reverse",
    66: "there is no such address",
    67: "that device cannot do this",
    70: "a quote in the format is not closed",
    71: "the format is empty",
    72: "the format ran out before the values did",
    73: "the format holds a letter that is no field",
    74: "a count in the format is out of range",
    75: "the values ran out before the format did",
    76: "the brackets in the format do not match, or nest more than four deep",
    77: "a sign, $, C or F does not suit its field",
    78: "S must end the format",
    79: "a count in the format has no field",
    80: "a decimal point must follow a D field",
    81: "a string met a number field, or a number a string field",
    82: "T cannot move backwards",
    87: "a value is too wide for its field",
}

LAST_SIZE_ERROR = 6
UNSET = 36
END_OF_FILE = 48


class BasicError(Exception):
    """An error the 4051 reports by number."""

    def __init__(self, number: int, cause: str | None = None) -> None:
        self.number = number
        self.cause = cause or _CAUSES[number]
        self.line: int | None = None
        super().__init__(self.cause)

    @property
    def message(self) -> str:
        """What the tube shows."""
        headline = next(text for first, text in reversed(_HEADLINES) if self.number >= first)
        place = " IN IMMEDIATE LINE" if self.line is None else f" IN LINE {self.line}"
        return (
            f"{headline}{'' if self.number in (7, 59) else place} - MESSAGE NUMBER {self.number} "
        )


def unset(name: str) -> BasicError:
    """The error of using a variable that has no value."""
    return BasicError(UNSET, f"{name} has not been given a value")
