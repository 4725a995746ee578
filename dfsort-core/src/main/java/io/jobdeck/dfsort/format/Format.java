package io.jobdeck.dfsort.format;

import static io.jobdeck.dfsort.format.Lengths.NONE;
import static io.jobdeck.dfsort.format.Lengths.only;
import static io.jobdeck.dfsort.format.Lengths.range;

import org.jspecify.annotations.Nullable;

/** DFSORT's data formats, with the lengths that each may have as a key, in a comparison, as a number and in a sum. */
@SuppressWarnings("ImmutableEnumChecker") // Lengths is a record of primitives.
public enum Format {
    CH(Family.CHARACTER, range(1, 4092), range(1, 256), NONE, NONE),
    AQ(Family.CHARACTER, range(1, 4092), range(1, 256), NONE, NONE),
    AC(Family.CHARACTER, range(1, 4092), range(1, 256), NONE, NONE),
    SS(Family.CHARACTER, NONE, range(1, Field.LAST_POSITION), NONE, NONE),
    UTF8(Family.UNICODE, range(1, 450), range(1, 256), NONE, NONE),
    UTF16(Family.UNICODE, range(1, 450), range(1, 256), NONE, NONE),
    UTF32(Family.UNICODE, range(1, 450), range(1, 256), NONE, NONE),
    BI(Family.BINARY, range(1, 4092), range(1, 256), range(1, 8), only(2, 4, 8)),
    FI(Family.BINARY, range(1, 256), range(1, 256), range(1, 8), only(2, 4, 8)),
    FL(Family.FLOAT, range(1, 256), NONE, only(4, 8), only(4, 8, 16)),
    ZD(Family.DECIMAL, range(1, 256), range(1, 256), range(1, 31), range(1, 31)),
    PD(Family.DECIMAL, range(1, 256), range(1, 255), range(1, 16), range(1, 16)),
    PD0(Family.DECIMAL, range(2, 8), range(2, 8), range(2, 8), NONE),
    FS(Family.DECIMAL, range(1, 32), range(1, 32), range(1, 32), NONE),
    UFF(Family.DECIMAL, range(1, 44), range(1, 44), range(1, 44), NONE),
    SFF(Family.DECIMAL, range(1, 44), range(1, 44), range(1, 44), NONE),
    AUF(Family.DECIMAL, range(1, 44)),
    ASF(Family.DECIMAL, range(1, 44)),
    CSL(Family.DECIMAL, range(2, 256)),
    CST(Family.DECIMAL, range(2, 256)),
    CLO(Family.DECIMAL, range(1, 256)),
    CTO(Family.DECIMAL, range(1, 256)),
    ASL(Family.DECIMAL, range(2, 256)),
    AST(Family.DECIMAL, range(2, 256)),
    D1(Family.USER, range(1, 4092), NONE, NONE, NONE),
    D2(Family.USER, NONE, range(1, 256), NONE, NONE),
    Y2T(Family.DATE, range(3, 6)),
    Y2U(Family.DATE, range(2, 3)),
    Y2V(Family.DATE, range(3, 4)),
    Y2W(Family.DATE, range(3, 6)),
    Y2X(Family.DATE, range(2, 3)),
    Y2Y(Family.DATE, range(3, 4)),
    Y2C(Family.YEAR, only(2)),
    Y2Z(Family.YEAR, only(2)),
    Y2S(Family.YEAR, only(2)),
    Y2P(Family.YEAR, only(2)),
    Y2D(Family.YEAR, only(1)),
    Y2B(Family.YEAR, only(1)),
    Y4T(Family.DATE, NONE),
    Y4U(Family.DATE, NONE),
    Y4V(Family.DATE, NONE),
    Y4W(Family.DATE, NONE),
    Y4X(Family.DATE, NONE),
    Y4Y(Family.DATE, NONE),
    DT1(4),
    DT2(4),
    DT3(4),
    DC1(8),
    DC2(8),
    DC3(8),
    DE1(8),
    DE2(8),
    DE3(8),
    TM1(4),
    TM2(4),
    TM3(4),
    TM4(4),
    TC1(8),
    TC2(8),
    TC3(8),
    TC4(8),
    TE1(8),
    TE2(8),
    TE3(8),
    TE4(8);

    /** Formats that are read in the same way. {@code CLOCK} holds the SMF, TOD and ETOD dates and times. */
    public enum Family {
        CHARACTER,
        UNICODE,
        BINARY,
        FLOAT,
        DECIMAL,
        DATE,
        YEAR,
        CLOCK,
        USER
    }

    /** What a field is for. */
    public enum Use {
        KEY("a control field"),
        COMPARISON("a compare field"),
        NUMBER("a number to edit, convert or compute with"),
        SUM("a summary field");

        private final String description;

        Use(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    private final Family family;
    private final Lengths asKey;
    private final Lengths inComparison;
    private final Lengths asNumber;
    private final Lengths inSum;

    Format(Family family, Lengths asKey, Lengths inComparison, Lengths asNumber, Lengths inSum) {
        this.family = family;
        this.asKey = asKey;
        this.inComparison = inComparison;
        this.asNumber = asNumber;
        this.inSum = inSum;
    }

    Format(Family family, Lengths asKeyOrInComparison) {
        this(family, asKeyOrInComparison, asKeyOrInComparison, NONE, NONE);
    }

    Format(int clockLength) {
        this(Family.CLOCK, NONE, NONE, only(clockLength), NONE);
    }

    /** The format with this name or alias, or null. */
    public static @Nullable Format named(String name) {
        return switch (name) {
            case "CSF" -> FS;
            case "LS" -> CSL;
            case "TS" -> CST;
            case "OL" -> CLO;
            case "OT" -> CTO;
            default -> withOwnName(name);
        };
    }

    private static @Nullable Format withOwnName(String name) {
        for (Format format : values()) {
            if (format.name().equals(name)) {
                return format;
            }
        }
        return null;
    }

    public Family family() {
        return family;
    }

    public Lengths lengths(Use use) {
        return switch (use) {
            case KEY -> asKey;
            case COMPARISON -> inComparison;
            case NUMBER -> asNumber;
            case SUM -> inSum;
        };
    }

    public boolean allows(Use use) {
        return !lengths(use).isEmpty();
    }

    /** The digits that editing or converting a numeric field of this length calls for. */
    public int digits(int length) {
        return switch (this) {
            case BI, FI -> (int) (length * Byte.SIZE * Math.log10(2)) + 1;
            case FL -> BI.digits(Long.BYTES);
            case PD -> 2 * length - 1;
            case PD0 -> 2 * length - 2;
            case CSL, CST, ASL, AST -> length - 1;
            case DT1, DC1, DE1, TM4, TC4, TE4 -> 8;
            case DT3, DC3, DE3 -> 7;
            case DT2, DC2, DE2, TM1, TC1, TE1 -> 6;
            case TM2, TC2, TE2 -> 4;
            case TM3, TC3, TE3 -> 2;
            default -> Math.min(length, Decimal.MAX_DIGITS);
        };
    }
}
