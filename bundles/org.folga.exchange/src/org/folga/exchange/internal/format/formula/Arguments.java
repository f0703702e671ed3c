package org.folga.exchange.internal.format.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The arguments of a function. Each is calculated when it is asked for. */
record Arguments(int count, IntFunction<Value> byIndex) {

  static Arguments of(List<Value> values) {
    return new Arguments(values.size(), values::get);
  }

  /** These arguments, if there are as many as the function takes. */
  Arguments between(int least, int most) {
    NotCalculable.unless(count >= least && count <= most);
    return this;
  }

  /** The argument of a function that takes just one. */
  Value only() {
    return between(1, 1).get(0);
  }

  Value get(int index) {
    NotCalculable.unless(index < count);
    return byIndex.apply(index);
  }

  List<Value> all() {
    List<Value> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(get(i));
    }
    return values;
  }

  double number(int index) {
    return Values.number(get(index));
  }

  double number(int index, double otherwise) {
    return index < count ? number(index) : otherwise;
  }

  String text(int index) {
    return Values.text(get(index));
  }

  Value.Area area(int index) {
    Value value = get(index);
    return Values.area(value instanceof Value.Area ? value : Values.sound(value));
  }
}
