package org.loopwright.notation.drawing;

/** The colours of the inks. Curves take the hues of the Okabe-Ito palette, which colour-blind people can tell apart. */
public enum Theme {
    LIGHT,
    DARK;

    /** The colour of an ink as {@code 0xRRGGBB}. */
    public int rgb(Ink ink) {
        return switch (ink) {
            case PAPER -> pick(0xFFFFFF, 0x1E1F22);
            case LINE -> pick(0x1B1F24, 0xD4D7DC);
            case TEXT -> pick(0x000000, 0xF2F3F5);
            case MUTED -> pick(0x555C66, 0xA5ABB5);
            case BLOCK -> pick(0xF4F8FC, 0x2A2F38);
            case SUBSYSTEM -> pick(0xE6ECF3, 0x343B47);
            case NOTE -> pick(0xFFFBE3, 0x3A3725);
            case NOTE_EDGE -> pick(0xCDBE7C, 0x857C4A);
            case HIGHLIGHT -> pick(0xD55E00, 0xFFA94D);
            case HIGHLIGHT_FILL -> pick(0xFFEBD6, 0x4D3720);
            case ERROR -> pick(0xC4201A, 0xFF8A80);
            case ERROR_FILL -> pick(0xFFF1F0, 0x45282A);
            case WARNING -> pick(0x966400, 0xE8C15A);
            case SELECTION -> pick(0x1A73E8, 0x6CB0FF);
            case GRID -> pick(0xE3E6EA, 0x35383E);
            case GUIDE -> pick(0xA3AAB3, 0x6C727C);
            case REGION -> pick(0xD5E9F6, 0x24405A);
            case CURVE_1 -> pick(0x0072B2, 0x56B4E9);
            case CURVE_2 -> pick(0xD55E00, 0xE69F00);
            case CURVE_3 -> pick(0x009E73, 0x1FBF92);
            case CURVE_4 -> pick(0xCC79A7, 0xDB8FBA);
            case CURVE_5 -> pick(0xE69F00, 0xF0E442);
            case CURVE_6 -> pick(0x56B4E9, 0xF0702A);
        };
    }

    private int pick(int light, int dark) {
        return this == LIGHT ? light : dark;
    }
}
