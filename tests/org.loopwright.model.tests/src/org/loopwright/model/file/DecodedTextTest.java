package org.loopwright.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-1252|input Führungsgröße; Maß = G*Führungsgröße",
                "windows-1252|# Régulation à avance de phase",
                "windows-1252|input señal",
                "windows-1252|input tensão",
                "windows-1252|input børverdi, måling",
                "windows-1252|Y = 1/(s³ + 2s² + 1)·E",
                "windows-1252|param µ = 2 # 20 °C",
                "windows-1250|input sygnał; błąd = sygnał - wyjście",
                "windows-1250|input žádaná; output výstup # řízení",
                "windows-1250|output jellemző, erősítés",
                "windows-1250|output ieşire # reacţie negativă",
                "windows-1251|input вход; output выход",
                "windows-1251|Uвых = Wр*Uвх",
                "windows-1251|input швидкість",
                "windows-1253|input είσοδος; output έξοδος",
                "windows-1253|G = ωn^2/(s^2 + 2*ζ*ωn*s + ωn^2)",
                "windows-1253|param τ = 2",
                "windows-1254|input giriş; output çıkış",
                "windows-1255|input כניסה; output יציאה",
                "windows-1256|input الدخل; output الخرج",
                "windows-1257|input įėjimas; output išėjimas",
                "windows-31j|input 入力; output 出力",
                "windows-31j|# モータの表示",
                "GBK|input 输入; output 输出",
                "GBK|# 这是一个二阶环节",
                "x-windows-950|input 輸入; output 輸出",
                "x-windows-949|input 입력; output 출력",
            })
    void guessesAnUndeclaredCodePageAndSaysSo(String page, String text) {
        DecodedText decoded = DecodedText.of(text.getBytes(Charset.forName(page)));
        assertEquals(text, decoded.text());
        assertTrue(decoded.warning("m.eqs").orElseThrow().startsWith("m.eqs is not in UTF-8"));
    }

    @Test
    void aDeclarationOverrulesTheGuess() {
        String text = "<?xml version='1.0' encoding='windows-1250'?><a name='č'/>";
        assertEquals(
                new DecodedText(text, Optional.empty()),
                DecodedText.ofXml(text.getBytes(Charset.forName("windows-1250"))));
    }
}
