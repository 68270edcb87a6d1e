package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Mutually recursive definitions that have been checked. Groups are interned, so that the sorts of
 * a large one are compared, hashed and resolved without reading all of it again.
 */
final class DatatypeGroup extends AbstractList<Datatype> implements RandomAccess {
  private static final Interner<DatatypeGroup> INTERNER = Interners.newWeakInterner();

  /** Callers ask for one member after another, with the same list. */
  private static volatile WeakReference<DatatypeGroup> latest = new WeakReference<>(null);

  private final ImmutableList<Datatype> members;
  private final Map<String, Datatype> byName = new HashMap<>();
  private final int hash;

  private DatatypeGroup(List<Datatype> definitions) {
    members = ImmutableList.copyOf(definitions);
    hash = members.hashCode();
    Datatype.requireDistinct("datatype", Lists.transform(members, Datatype::name), "its group");
    members.forEach(member -> byName.put(member.name(), member));
    for (Datatype datatype : members) {
      for (Datatype.Constructor constructor : datatype.constructors()) {
        for (Datatype.Field field : constructor.fields()) {
          checkPlaceholders(field.sort(), datatype);
        }
      }
    }
    checkWellFounded();
  }

  static DatatypeGroup of(List<Datatype> definitions) {
    if (definitions instanceof DatatypeGroup group) {
      return group;
    }
    DatatypeGroup group = latest.get();
    if (group == null || !group.members.equals(definitions)) {
      group = INTERNER.intern(new DatatypeGroup(definitions));
      latest = new WeakReference<>(group);
    }
    return group;
  }

  @Override
  public Datatype get(int position) {
    return members.get(position);
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || members.equals(other);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  private void checkPlaceholders(Sort<?> sort, Datatype owner) {
    if (sort.kind() == SortKind.PLACEHOLDER) {
      int wanted =
          owner.parameters().contains(sort.name()) ? 0 : member(sort.name()).parameters().size();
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
      checkPlaceholders(argument, owner);
    }
  }

  private void checkWellFounded() {
    Set<String> empty = new LinkedHashSet<>();
    Deque<Map.Entry<String, Datatype.Constructor>> pending = new ArrayDeque<>();
    SetMultimap<String, Map.Entry<String, Datatype.Constructor>> waiting =
        LinkedHashMultimap.create();
    for (Datatype datatype : members) {
      if (!datatype.coinductive()) {
        empty.add(datatype.name());
        datatype.constructors().forEach(c -> pending.add(Map.entry(datatype.name(), c)));
      }
    }
    while (!pending.isEmpty()) {
      Map.Entry<String, Datatype.Constructor> next = pending.remove();
      if (!canBuild(next.getValue(), empty)) {
        next.getValue()
            .fields()
            .forEach(f -> forEachPlaceholder(f.sort(), name -> waiting.put(name, next)));
      } else if (empty.remove(next.getKey())) {
        pending.addAll(waiting.removeAll(next.getKey()));
      }
    }
    if (!empty.isEmpty()) {
      throw new InvalidArgumentException(
          "datatype " + empty.iterator().next() + " has no finite value: every constructor recurs");
    }
  }

  private static void forEachPlaceholder(Sort<?> sort, Consumer<String> action) {
    if (sort.kind() == SortKind.PLACEHOLDER) {
      action.accept(sort.name());
    }
    sort.arguments().forEach(argument -> forEachPlaceholder(argument, action));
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

  Datatype member(String name) {
    Datatype member = byName.get(name);
    if (member == null) {
      throw new InvalidArgumentException(
          "no datatype named " + name + " among " + Lists.transform(members, Datatype::name));
    }
    return member;
  }

  /** Returns the constructors of a datatype sort, with real sorts for its placeholders. */
  static ImmutableList<Datatype.Constructor> instantiate(Sort<?> sort) {
    Datatype definition = of(sort.definitions()).member(sort.name());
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
