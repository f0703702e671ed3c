package org.folga.exchange.internal.format.formula;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The functions that choose one of their arguments, and calculate no other. */
final class Choices {
  private Choices() {}

  static Optional<Function<Arguments, Value>> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "IF" -> given -> either(given.between(2, 3));
          case "IFS" -> Choices::firstTrue;
          case "IFERROR" -> given -> unless(given, Value.Failure.class::isInstance);
          case "IFNA" -> given -> unless(given, new Value.Failure(CellError.NOT_FOUND)::equals);
          case "CHOOSE" -> Choices::numbered;
          case "SWITCH" -> Choices::matching;
          default -> null;
        });
  }

  private static Value either(Arguments given) {
    if (Values.truth(given.get(0))) {
      return given.get(1);
    }
    return given.count() > 2 ? given.get(2) : Values.of(false);
  }

  private static Value firstTrue(Arguments given) {
    for (int i = 0; i < given.count(); i += 2) {
      if (Values.truth(given.get(i))) {
        return given.get(i + 1);
      }
    }
    throw new CellError(CellError.NOT_FOUND);
  }

  private static Value unless(Arguments given, Predicate<Value> failed) {
    Value first = Values.single(given.between(2, 2).get(0));
    return failed.test(first) ? given.get(1) : first;
  }

  private static Value numbered(Arguments given) {
    int index = (int) given.number(0);
    CellError.unless(index >= 1 && index < given.count(), CellError.VALUE);
    return given.get(index);
  }

  private static Value matching(Arguments given) {
    Value key = Values.sound(given.get(0));
    for (int i = 1; i + 1 < given.count(); i += 2) {
      if (Values.equal(key, Values.sound(given.get(i)))) {
        return given.get(i + 1);
      }
    }
    CellError.unless(given.count() % 2 == 0, CellError.NOT_FOUND);
    return given.get(given.count() - 1);
  }
}
