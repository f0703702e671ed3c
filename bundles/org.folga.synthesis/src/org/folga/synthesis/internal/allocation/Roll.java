package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.folga.analysis.Input;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Elements;

/** Decides which dimensions are allocated and which keep their tolerance, and says why. */
final class Roll {
  private final Settings settings;
  private final List<Member> members = new ArrayList<>();
  private final List<Problem> faults = new ArrayList<>();
  private final Map<String, List<String>> keptFor = new LinkedHashMap<>();

  Roll(Settings settings) {
    this.settings = settings;
  }

  /**
   * Adds a dimension.
   *
   * @param asked whether a chain of the allocation uses it, and not only another requirement
   * @param effective whether its width changes such a chain
   */
  void call(Supplier<Member> reader, Input input, boolean asked, boolean effective) {
    try {
      Member member = reader.get();
      Optional<String> lack = settings.rule().lacks(member.unknown());
      boolean hasProcess =
          input.scatter().sigma().isPresent()
              || DistributionFamily.MEASURED.equals(input.family().name());
      if (member.isFixed()) {
        keep(member, "it is fixed", "Give it a tolerance.");
      } else if (!asked) {
        keep(member, "only other requirements depend on it", "Give it a tolerance.");
      } else if (!effective && hasProcess) {
        keep(
            member,
            "a known sigma does not change with the width",
            "Give it a tolerance; or state a Cp instead of the sigma, to have it allocated.");
      } else if (lack.isPresent()) {
        keep(
            member,
            "no " + lack.get() + " is given",
            "Give it a tolerance to keep, or a " + lack.get() + ".");
      } else if (!effective) {
        keep(member, "no chain depends on it", "Give it a tolerance.");
      } else {
        members.add(settings.graded() ? member.graded() : member);
      }
    } catch (InputException e) {
      faults.addAll(e.problems());
    }
  }

  /**
   * The members, with a note on those that are kept unasked.
   *
   * @throws InputException with the faults of all, or if none can be allocated
   */
  List<Member> close(List<Problem> remarks) {
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    List<String> notes =
        keptFor.entrySet().stream()
            .map(
                entry ->
                    Words.quotedList(entry.getValue())
                        + (entry.getValue().size() == 1
                            ? " keeps its tolerance"
                            : " keep their tolerances")
                        + ", since "
                        + entry.getKey()
                        + ".")
            .toList();
    if (members.stream().allMatch(Member::kept)) {
      throw new InputException(
          settings.location(),
          String.join(
              " ",
              Stream.concat(Stream.of("No dimension is left to allocate."), notes.stream())
                  .toList()),
          keptFor.isEmpty()
              ? "Free one that is fixed."
              : "Give what is missing, or choose a rule that needs less, such as proportional or"
                  + " equal.");
    }
    notes.forEach(note -> remarks.add(Problem.note(settings.location(), note)));
    return members;
  }

  private void keep(Member member, String reason, String cure) {
    if (member.present().isEmpty()) {
      throw new InputException(
          Elements.location(member.dimension()),
          "It has no tolerance, and cannot be given one, since " + reason + ".",
          cure);
    }
    if (!member.isFixed()) {
      keptFor.computeIfAbsent(reason, key -> new ArrayList<>()).add(member.unknown().name());
    }
    members.add(member.keeping());
  }
}
