package org.folga.exchange;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A random stack-up that closes to a small gap. All its figures are whole micrometres, so its worst
 * case is exact.
 *
 * @param required whether its sheet states {@link #min} and {@link #max}
 */
record KnownStack(String title, List<Link> links, int min, int max, boolean required) {
  private static final List<String> PARTS =
      List.of(
          "housing",
          "shaft",
          "Lager",
          "bague",
          "anel",
          "spacer",
          "轴套",
          "座金",
          "cover",
          "gear",
          "seal",
          "limit stop",
          "target plate",
          "gap washer",
          "max lift",
          "Gesamthülse",
          "sheet");

  /** A dimension with its signed deviations, and +1 or -1. */
  record Link(String name, int nominal, int upper, int lower, int sign) {}

  static KnownStack random(Random random, String title, boolean symmetric, boolean required) {
    List<String> names = new ArrayList<>(PARTS);
    Collections.shuffle(names, random);
    List<Link> links = new ArrayList<>();
    int sum = 0;
    for (int i = 1 + random.nextInt(6); i > 0; i--) {
      Link link = link(random, names.get(i), 100 * (20 + random.nextInt(600)), -1, symmetric);
      sum += link.nominal;
      links.add(link);
    }
    int gap = 100 * (1 + random.nextInt(4));
    links.add(link(random, names.get(0), sum + gap, 1, symmetric));
    Collections.shuffle(links, random);
    int reach = 7 + 10 * random.nextInt(9);
    return new KnownStack(title, links, gap - reach, gap + reach, required);
  }

  private static Link link(Random random, String name, int nominal, int sign, boolean symmetric) {
    int upper = 10 * (1 + random.nextInt(15));
    int lower = symmetric ? -upper : -10 * (1 + random.nextInt(15));
    return new Link(name, nominal, !symmetric && random.nextInt(4) == 0 ? 0 : upper, lower, sign);
  }

  /** Micrometres as millimetres. */
  static String mm(int micrometres) {
    return BigDecimal.valueOf(micrometres, 3).stripTrailingZeros().toPlainString();
  }

  int nominal() {
    return links.stream().mapToInt(link -> link.sign * link.nominal).sum();
  }

  int least() {
    return nominal()
        + links.stream().mapToInt(link -> link.sign > 0 ? link.lower : -link.upper).sum();
  }

  int greatest() {
    return nominal()
        + links.stream().mapToInt(link -> link.sign > 0 ? link.upper : -link.lower).sum();
  }

  /** The worst case and the limits, as {@link Stacks#result} writes them. */
  String result() {
    return mm(least())
        + ".."
        + mm(greatest())
        + (required ? " against " + mm(min) + ".." + mm(max) : "");
  }
}
