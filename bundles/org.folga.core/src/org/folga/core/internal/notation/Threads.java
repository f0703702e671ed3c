package org.folga.core.internal.notation;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the designation of a metric, trapezoidal, unified or pipe thread. */
final class Threads {

  private static final String NUMBER = "\\d++(?:[.,]\\d++)?+";
  private static final String FRACTION = "(?:\\d++[ -])?\\d++/\\d++";
  private static final String INCHES = "(?:" + FRACTION + "|\\d*+\\.\\d++|\\d++)\"?+";
  private static final String CLASS = "\\d[a-hA-H](?:\\d[a-hA-H])?";
  private static final String SERIES =
      "(?i:UN[RJ]?+(?:EF|C|F|S)?+|N[CF]|NPTF?+|NPS[A-Z]?+|BS[WF]|BSP[PT]?+|(?:STUB"
          + " )?ACME)(?![a-zA-Z])";
  private static final String UNIFIED_CLASS = "(?:[\\s-]*+[1-4][ABG](?![a-zA-Z]))?";

  /** The pattern, which is compiled only once a text looks like a thread. */
  private static final class Designations {
    static final Pattern ANY =
        Pattern.compile(
            String.join(
                "|",
                "(?:MJ?|T[rR])\\s?%1$s(?:\\s*+[xX*]\\s*+%1$s(?!\\s*+(?i:deep|dp|tief)))?(?:[\\s-]*+%2$s(?:/%2$s)?(?![a-zA-Z]))?"
                    .formatted(NUMBER, CLASS),
                "(?:#|No\\.?\\s?)?%s(?:\\s*+-\\s*+%s)?[\\s-]*+%s%s"
                    .formatted(INCHES, NUMBER, SERIES, UNIFIED_CLASS),
                "(?:#\\d++|%s\"?+)\\s*+-\\s*+(?:[4-9]|[1-8]\\d)(?![\\d./,])%s"
                    .formatted(FRACTION, UNIFIED_CLASS),
                "(?:G|Rc|PT|PF|NPT)\\s?%s(?:\\s?[AB](?![a-zA-Z]))?".formatted(INCHES),
                "Rp\\s?%s\"?".formatted(FRACTION)));
  }

  private Threads() {}

  /** Takes a designation, if one comes next. */
  static Optional<String> read(Cursor in) {
    return couldBeThread(in)
        ? in.take(Designations.ANY).map(found -> found.group().strip())
        : Optional.empty();
  }

  /** Every designation has one of a few capitals, or a fraction and a dash. */
  private static boolean couldBeThread(Cursor in) {
    boolean slash = false;
    for (int place = in.position(); in.at(place) != Cursor.END; place++) {
      char c = in.at(place);
      if (c == '±' || c == '+') {
        return false;
      }
      if ("#MTGRPNUBAunb".indexOf(c) >= 0 || slash && c == '-' && in.at(place - 1) != '/') {
        return true;
      }
      slash |= c == '/';
    }
    return false;
  }
}
