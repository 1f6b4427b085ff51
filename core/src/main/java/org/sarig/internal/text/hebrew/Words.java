package org.sarig.internal.text.hebrew;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sarig.internal.text.language.WordClass;

/** The members of each {@link WordClass}. Stored models depend on them. */
final class Words {
  private static final int LONGEST_PREFIX = 5;
  private static final Set<String> PREFIXES = prefixes();
  private static final Set<String> PROCLITICS = setOf("ו ש כש מש לכש ב ל מ כ ה ה_");
  private static final Set<String> GENDER_ENDINGS = setOf("ה ת י ן ות ית ים");
  private static final Set<String> MORE_GENDER_ENDINGS =
      setOf("ם ו ך אה נה ני נית יה יות יים ין ותי יהן יהם הן הם כן כם תו תה");
  private static final Set<String> STRETCHED_ENDS = setOf("אא ךך םם ןן ףף ץץ הה");
  private static final Pattern NUMBER_ENDING =
      Pattern.compile("[א-ת]|[יכל][א-ט]|ט[וז]|ים|ות|ית|יים");
  private static final Pattern NUMERAL = Pattern.compile("[א-ת]'?|[יכ]\"?[א-ט]|ט\"?[וז]");
  private static final Pattern LOW_NUMERAL = Pattern.compile("[א-ט]'?");
  private static final Pattern ORDINAL =
      Pattern.compile("ראשון|ראשונה|שני|שנייה|(?:שליש|רביע|חמיש|שיש|שביע|שמינ|תשיע|עשיר)ית?");
  private static final Set<String> HEADINGS =
      setOf(
          "פרק סעיף חלק שער סימן נספח תוספת תקנה כרך איור טבלה תרשים לוח תמונה שלב צעד שאלה תרגיל"
              + " שיעור יחידה משימה דוגמה מערכה סצנה");
  private static final Set<String> LABELLED =
      setOf(
          "כיתה כיתות שכבה סמסטר מועד שנה יום ימים אדר בניין בנין כניסה אגף קומה דירה חדר אולם ביתן"
              + " מבנה גוש רובע שכונה אזור איזור שטח מתחם חניון רציף מסוף טרמינל יציע מסלול קו ליגה"
              + " דרג דרגה רמה סוג דגם גרסה קבוצה סדרה סבב סיבוב מחזור עונה פלוגה מחלקה גדוד צוות"
              + " רשת ערוץ תוכנית תכנית אפשרות אופציה חלופה תשובה טופס עמוד טור צד נקודה מקרה תרחיש"
              + " קטגוריה ויטמין אות משמרת רשימה פסקה קטן");
  private static final Pattern ABBREVIATION = Pattern.compile("ו?(?:[הלמש]?פרופ|ל?רח|ל?אינג)");
  private static final Pattern TITLE = Pattern.compile("ו?[הלמ]?(?:גב|ד\"ר|עו\"ד|רו\"ח)|ו?ל?דר");
  private static final Set<String> NUMBER_LABELS = setOf("טל מס עמ פקס סע פל");
  private static final Set<String> NUMBERED =
      setOf("טלפון נייד זהות חשבון הזמנה תיק רישיון דרכון לקוח עוסק סידורי");
  private static final Set<String> FUNCTION_WORDS =
      setOf(
          "אני אתה את הוא היא אנחנו אנו אתם אתן הם הן זה זו זאת אלה אלו לא אין יש אף כל כולם כולנו"
              + " גם רק אבל אך אולם אם כי לכן אז כך ככה אולי עוד כבר שוב מה מי מתי איפה איך למה מדוע"
              + " כמה האם של עם אל על אצל בין לפני אחרי לאחר בגלל למרות לפי מאז עד כדי כאשר כאן שם"
              + " עכשיו היום מחר אתמול היה הייתה היו יהיה אפשר צריך אסור מותר נא בבקשה לי לו לה לנו"
              + " להם בכל בשנת בנוסף");
  private static final Pattern DEFINITE = Pattern.compile("ה[א-ת\"']{3,}");
  private static final Pattern SURNAME =
      Pattern.compile(
          "ה?(?:כהן|לוי)|הרצל|הרצוג|הלל|הראל|הררי|הדר|בן|בר|אבו|מזרחי|פרץ|ביטון"
              + "|[א-ת']{2,}(?:מן|ברג|בורג|סון|זון|סקי|צקי|ביץ'?|וביץ'?|שטיין|באום|פלד|וב|יאן)");

  /** Each verb in the past and the present, masculine. */
  private static final Set<String> SPEECH_VERBS =
      inflected(
          "אמר אומר שאל שואל צעק צועק קרא קורא לחש לוחש זעק זועק צרח צורח חשב חושב כתב כותב טען"
              + " טוען השיב משיב הוסיף מוסיף הסביר מסביר הכריז מכריז הודיע מודיע הציע מציע הזהיר"
              + " מזהיר המשיך ממשיך הגיב מגיב הפציר הטיח הפטיר ביקש מבקש סיפר מספר מלמל ממלמל סינן"
              + " ציין מציין פקד דרש דורש רטן נזף גער שאג צחק צוחק חייך מחייך תמה חקר בירר פסק קבע"
              + " התפלא מתפלא התחנן מתחנן התעניין מתעניין התרגז התלונן התעקש התלהב נאנח נבהל",
          "ענה ענתה עניתי ענו עונה עונים תהה תהתה תהיתי תהו תוהה ציווה ציוותה הורה הורתה בכה בכתה"
              + " השבתי הוספתי הסברתי הכרזתי הודעתי הצעתי הזהרתי המשכתי");

  private static final Pattern CONTINUATION =
      Pattern.compile(
          "ו(?!ו|עד[הת]|דאי).*|כש.+|או|אלא|תוך|בקול|בכעס|בחיוך|בלחש|שלא|כי|אשר|כך|לדברי.?");

  private Words() {}

  static boolean is(WordClass kind, String word) {
    return switch (kind) {
      case PREFIX -> isPrefix(word);
      case PROCLITIC -> PROCLITICS.contains(word);
      case CONJUNCTION -> word.equals("ו");
      case GENDER_ENDING -> GENDER_ENDINGS.contains(word);
      case INCLUSIVE_ENDING -> GENDER_ENDINGS.contains(word) || MORE_GENDER_ENDINGS.contains(word);
      case MASCULINE_PLURAL -> word.equals("ים");
      case STRETCHED_END -> STRETCHED_ENDS.contains(word);
      case NUMBER_ENDING -> NUMBER_ENDING.matcher(word).matches();
      case NUMERAL -> word.length() <= 3 && NUMERAL.matcher(word).matches();
      case LOW_NUMERAL -> LOW_NUMERAL.matcher(word).matches();
      case ORDINAL -> ORDINAL.matcher(word).matches();
      case HEADING -> HEADINGS.contains(word);
      case LABELLED -> hasAfterPrefix(LABELLED, word) || hasAfterPrefix(HEADINGS, word);
      case ABBREVIATION -> word.length() <= 6 && ABBREVIATION.matcher(word).matches();
      case TITLE -> word.length() <= 6 && TITLE.matcher(word).matches();
      case NUMBER_LABEL -> word.length() <= 5 && hasAfterPrefix(NUMBER_LABELS, word);
      case NUMBERED -> NUMBERED.contains(word);
      case FUNCTION_WORD ->
          FUNCTION_WORDS.contains(word)
              || (word.startsWith("ו") && FUNCTION_WORDS.contains(word.substring(1)));
      case DEFINITE -> DEFINITE.matcher(word).matches();
      case SURNAME -> word.length() <= 20 && SURNAME.matcher(word).matches();
      case SPEECH_VERB -> hasAfterPrefix(SPEECH_VERBS, word);
      case CONTINUATION -> CONTINUATION.matcher(word).matches();
    };
  }

  static boolean isPrefix(String letters) {
    return letters.length() <= LONGEST_PREFIX && PREFIXES.contains(letters);
  }

  /** A prefix is a conjunction, a subordinator, and prepositions or the article; each may lack. */
  private static Set<String> prefixes() {
    Set<String> prefixes = new HashSet<>();
    for (String and : List.of("", "ו")) {
      for (String that : List.of("", "ש", "כש", "מש", "לכש")) {
        for (String last :
            List.of("", "ב", "ל", "מ", "כ", "בכ", "לכ", "מכ", "כב", "כל", "ה", "מה")) {
          prefixes.add(and + that + last);
        }
      }
    }
    return prefixes;
  }

  private static boolean hasAfterPrefix(Set<String> words, String token) {
    for (int cut = 0; cut <= Math.min(LONGEST_PREFIX, token.length() - 2); cut++) {
      if (words.contains(token.substring(cut)) && isPrefix(token.substring(0, cut))) {
        return true;
      }
    }
    return false;
  }

  /** Gives regular verbs the endings of person, gender and number. A few non-words do no harm. */
  private static Set<String> inflected(String regular, String irregularForms) {
    Set<String> forms = new HashSet<>(setOf(irregularForms));
    for (String verb : setOf(regular)) {
      forms.add(verb);
      int last = verb.length() - 1;
      String stem = verb.substring(0, last) + Letters.innerForm(verb.charAt(last));
      for (String ending : setOf("ה ת תי ו נו ים ות")) {
        forms.add(stem + ending);
      }
    }
    return Set.copyOf(forms);
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" ", -1));
  }
}
