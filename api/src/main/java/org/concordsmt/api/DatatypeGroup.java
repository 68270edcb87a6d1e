package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks mutually recursive definitions, and resolves the placeholders in their fields. */
final class DatatypeGroup {
  private DatatypeGroup() {}

  static void check(List<Datatype> group) {
    Datatype.requireDistinct("datatype", Lists.transform(group, Datatype::name), "its group");
    for (Datatype datatype : group) {
      for (Datatype.Constructor constructor : datatype.constructors()) {
        for (Datatype.Field field : constructor.fields()) {
          checkPlaceholders(field.sort(), datatype, group);
        }
      }
    }
    checkWellFounded(group);
  }

  private static void checkPlaceholders(Sort<?> sort, Datatype owner, List<Datatype> group) {
    if (sort.kind() == SortKind.PLACEHOLDER) {
      int wanted =
          owner.parameters().contains(sort.name())
              ? 0
              : member(group, sort.name()).parameters().size();
      if (sort.arguments().size() != wanted) {
        throw new InvalidArgumentException(
            "in datatype "
                + owner.name()
                + ", "
                + sort.name()
                + " takes "
                + wanted
                + " sort arguments, not "
                + sort.arguments().size());
      }
    }
    for (Sort<?> argument : sort.arguments()) {
      checkPlaceholders(argument, owner, group);
    }
  }

  private static void checkWellFounded(List<Datatype> group) {
    Set<String> empty = new LinkedHashSet<>();
    group.stream().filter(d -> !d.coinductive()).forEach(d -> empty.add(d.name()));
    int before;
    do {
      before = empty.size();
      for (Datatype datatype : group) {
        if (datatype.constructors().stream().anyMatch(c -> canBuild(c, empty))) {
          empty.remove(datatype.name());
        }
      }
    } while (empty.size() < before);
    if (!empty.isEmpty()) {
      throw new InvalidArgumentException(
          "datatype " + empty.iterator().next() + " has no finite value: every constructor recurs");
    }
  }

  private static boolean canBuild(Datatype.Constructor constructor, Set<String> empty) {
    return constructor.fields().stream().allMatch(field -> isInhabited(field.sort(), empty));
  }

  private static boolean isInhabited(Sort<?> sort, Set<String> empty) {
    return switch (sort.kind()) {
      case PLACEHOLDER -> !empty.contains(sort.name());
      case TUPLE -> sort.arguments().stream().allMatch(field -> isInhabited(field, empty));
      case ARRAY, FUNCTION -> isInhabited(sort.elementSort(), empty);
      case DATATYPE ->
          sort.arguments().stream().allMatch(argument -> isInhabited(argument, empty))
              || sort.constructors().stream()
                  .anyMatch(
                      c ->
                          c.fields().stream()
                              .allMatch(
                                  f ->
                                      f.sort().kind() != SortKind.DATATYPE
                                          && isInhabited(f.sort(), empty)));
      default -> true;
    };
  }

  static Datatype member(List<Datatype> group, String name) {
    for (Datatype datatype : group) {
      if (datatype.name().equals(name)) {
        return datatype;
      }
    }
    throw new InvalidArgumentException(
        "no datatype named " + name + " among " + Lists.transform(group, Datatype::name));
  }

  /** Returns the constructors of a datatype sort, with real sorts for its placeholders. */
  static ImmutableList<Datatype.Constructor> instantiate(Sort<?> sort) {
    Datatype definition = member(sort.definitions(), sort.name());
    ImmutableList.Builder<Datatype.Constructor> constructors = ImmutableList.builder();
    for (Datatype.Constructor constructor : definition.constructors()) {
      constructors.add(
          new Datatype.Constructor(
              constructor.name(),
              constructor.fields().stream()
                  .map(f -> Datatype.field(f.name(), resolve(f.sort(), definition, sort)))
                  .toList()));
    }
    return constructors.build();
  }

  private static Sort<?> resolve(Sort<?> field, Datatype definition, Sort<?> instance) {
    if (!field.hasPlaceholder()) {
      return field;
    }
    List<Sort<?>> arguments = new ArrayList<>();
    for (Sort<?> argument : field.arguments()) {
      arguments.add(resolve(argument, definition, instance));
    }
    if (field.kind() != SortKind.PLACEHOLDER) {
      return field.withArguments(arguments);
    }
    int parameter = definition.parameters().indexOf(field.name());
    return parameter >= 0
        ? instance.arguments().get(parameter)
        : instance.sibling(field.name(), arguments);
  }
}
