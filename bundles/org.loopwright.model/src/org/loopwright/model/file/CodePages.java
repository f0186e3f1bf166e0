package org.loopwright.model.file;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Guesses the Windows code page of text that does not name it. The text is decoded for each language in turn, and the
 * reading that surprises least wins. Surprise is the negative logarithm of a rough probability: a letter's follows from
 * its rank in its alphabet, an ideograph's from its row in its national standard, which puts the common ones first.
 * Detectors that count n-grams, as ICU's does, need sentences; a model often has only a few names that are not ASCII.
 */
final class CodePages {
    private static final int SAMPLE_BYTES = 8192;
    private static final int CONTEXT_BYTES = 8;

    private static final double IMPOSSIBLE = 16;
    private static final double ODD = 5;
    private static final double SIGN = 3.5;
    private static final double KANA = 4.5;
    private static final double COMMON_HANGUL = 5.5;
    private static final double COMMON_IDEOGRAPH = 6;
    private static final double RARE_IDEOGRAPH = 13;

    /** How much likelier the language of the user's system is than another. */
    private static final double AT_HOME = 3;

    /** How much likelier the most widely used code page is. */
    private static final double WESTERN = 1.5;

    private static final String SIGNS = "\u00A0°ºª²³µ·×±§€–—‘’“”„«»…•¿¡№　、。，：；（）「」・";
    private static final Pattern SIGN_IN_WORD = Pattern.compile("\\p{L}[²³°ºª§«»¿¡]\\p{Ll}|\\p{L}{3}[²³¿]");
    private static final Pattern ODD_SPELLING = Pattern.compile(String.join(
            "|",
            "(?<=[\\p{IsLatin}&&[^\\p{ASCII}]]{2})[\\p{IsLatin}&&[^\\p{ASCII}]]",
            "(?<!\\p{L})[\\p{IsLatin}&&[^\\p{ASCII}àèéåÄÖÜ]](?!\\p{L})",
            "(?<=\\p{Ll})[\\p{Lu}&&[^\\p{ASCII}]]",
            "(?<=[a-z])[\\p{L}&&[^\\p{IsLatin}]]",
            "[\\p{L}&&[^\\p{IsLatin}]](?=[a-z]{2})",
            "(?<![\\p{IsHebrew}\\p{IsArabic}])[\\p{IsHebrew}\\p{IsArabic}](?![\\p{IsHebrew}\\p{IsArabic}])",
            "ς(?=\\p{L})"));

    /**
     * @param letters those beyond ASCII, the commonest first
     * @param firstRow the lead byte of the first common ideographs or syllables; 0 for an alphabet
     */
    private record Language(String code, String page, String letters, int firstRow, int lastRow) {
        Language(String code, int page, String letters) {
            this(code, "windows-" + page, letters, 0, 0);
        }
    }

    /** Where two are equally likely, the earlier wins. */
    private static final List<Language> LANGUAGES = List.of(
            new Language("de", 1252, "üäöß"),
            new Language("fr", 1252, "éèàêçôîùâûëïœ"),
            new Language("es", 1252, "óíáñéúü"),
            new Language("pt", 1252, "ãçáéíóêõúâôà"),
            new Language("it", 1252, "àèùòéì"),
            new Language("da", 1252, "åøæäöé"),
            new Language("pl", 1250, "łęąóżśćńź"),
            new Language("cs", 1250, "íáěéřýčžšůúňťďľô"),
            new Language("hu", 1250, "éáöőóüíúű"),
            new Language("hr", 1250, "čšžćđ"),
            new Language("ro", 1250, "ăţşîâ"),
            new Language("tr", 1254, "ıüşçğöİâ"),
            new Language("lt", 1257, "ėšįųžąūčę"),
            new Language("lv", 1257, "āēīšūņļžķģč"),
            new Language("ru", 1251, "оеаинтсрвлкмдпуяыіьгзбчйхжшюцщэфъёїєјљњћђўџґ"),
            new Language("el", 1253, "ατοεσινηςρπκμυλωάέίόήδγθχύφώβζξψϊ"),
            new Language("he", 1255, "יוהלארתמבשנעםדקחפסכגטצןזךףץ"),
            new Language("ar", 1256, "اليمونرتبةعدسفهكقأحجشطصىخإضزذثغءئظؤآپچگژک"),
            new Language("ja", "windows-31j", "", 0x88, 0x98),
            new Language("zh", "GBK", "", 0xB0, 0xD7),
            new Language("zh", "x-windows-950", "", 0xA4, 0xC6),
            new Language("ko", "x-windows-949", "", 0xB0, 0xC8));

    /** Their neighbours' code pages read the same bytes as other common characters, so these words decide. */
    private static final String CONTROL_WORDS = "输入出误差速度位置角电流压机控制器象系统增益反馈传递函数扰动比例积分微信号参考量温"
            + "輸誤電壓機統饋傳遞數擾動積號參溫入力御偏外乱目標値"
            + "입력출오차속도위치각전류압제어기시스템이득외란목표값모터신호";

    private CodePages() {}

    static Charset guess(byte[] bytes) {
        byte[] sample = sample(bytes);
        return LANGUAGES.stream()
                .filter(language -> Charset.isSupported(language.page()))
                .map(language -> Map.entry(Charset.forName(language.page()), surprise(sample, language)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The first bytes that are not ASCII, each run with its neighbours. */
    private static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int copied = 0;
        for (int at = 0; at < bytes.length && sample.size() < SAMPLE_BYTES; at++) {
            if (bytes[at] < 0) {
                int from = Math.max(copied, at - CONTEXT_BYTES);
                copied = Math.min(bytes.length, at + CONTEXT_BYTES);
                sample.write(bytes, from, copied - from);
            }
        }
        return sample.toByteArray();
    }

    private static double surprise(byte[] sample, Language language) {
        Charset page = Charset.forName(language.page());
        String text = new String(sample, page);
        double characters = text.chars()
                .filter(c -> c >= 0x80)
                .mapToDouble(c -> surprise((char) c, language, page))
                .sum();
        long oddities = ODD_SPELLING.matcher(text).results().count()
                + 2 * SIGN_IN_WORD.matcher(text).results().count();
        boolean atHome = language.code().equals(Locale.getDefault().getLanguage());
        return characters
                + ODD * oddities
                - (atHome ? AT_HOME : 0)
                - (language.page().endsWith("1252") ? WESTERN : 0);
    }

    private static double surprise(char c, Language language, Charset page) {
        int rank = Math.max(language.letters().indexOf(c), language.letters().indexOf(Character.toLowerCase(c)));
        if (rank >= 0) {
            return Math.log(rank + 1)
                    + Math.log(Math.log(language.letters().length()) + 1)
                    + (Character.isUpperCase(c) ? 1 : 0);
        } else if (SIGNS.indexOf(c) >= 0) {
            return SIGN;
        } else if (language.firstRow() == 0 || !Character.isLetter(c)) {
            return IMPOSSIBLE;
        }
        int row = Byte.toUnsignedInt(String.valueOf(c).getBytes(page)[0]);
        boolean kana = language.code().equals("ja") && c >= 'ぁ' && c <= 'ー';
        if (kana || CONTROL_WORDS.indexOf(c) >= 0 || c >= 'Α' && c <= 'ω') {
            return KANA;
        }
        double common = language.code().equals("ko") ? COMMON_HANGUL : COMMON_IDEOGRAPH;
        return row >= language.firstRow() && row <= language.lastRow() ? common : RARE_IDEOGRAPH;
    }
}
