package org.concordsmt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OpTest {
  private static final Sort<?> BYTE = Sort.bitvector(8);

  private static Sort<?> result(Op op, List<Integer> indices, Sort<?>... operands) {
    return op.resultSort(indices, Optional.empty(), List.of(operands));
  }

  private static Sort<?> relation(Sort<?>... columns) {
    return Sort.set(Sort.tuple(List.of(columns)));
  }

  @Test
  void widthsFollowFromOperandsAndIndices() {
    assertThat(result(Op.BV_CONCAT, List.of(), BYTE, Sort.bitvector(3), BYTE))
        .isEqualTo(Sort.bitvector(19));
    assertThat(result(Op.BV_EXTRACT, List.of(7, 2), BYTE)).isEqualTo(Sort.bitvector(6));
    assertThat(result(Op.FP_TO_BITS, List.of(), Sort.FLOAT64)).isEqualTo(Sort.bitvector(64));
  }

  @Test
  void aJoinDropsTheSharedColumn() {
    assertThat(
            result(
                Op.REL_JOIN, List.of(), relation(Sort.INTEGER, BYTE), relation(BYTE, Sort.STRING)))
        .isEqualTo(relation(Sort.INTEGER, Sort.STRING));
  }

  @Test
  void aMismatchNamesTheOperandAndBothSorts() {
    assertThatThrownBy(() -> result(Op.ADD, List.of(), Sort.INTEGER, Sort.REAL))
        .isInstanceOf(SortMismatchException.class)
        .hasMessageContainingAll("operand 2 of +", "Int", "Real");
  }

  @Test
  void badIndicesAreRefused() {
    assertThatThrownBy(() -> result(Op.BV_EXTRACT, List.of(8, 0), BYTE))
        .hasMessageContaining("indices [8, 0]");
    assertThatThrownBy(() -> result(Op.BV_REPEAT, List.of(Integer.MAX_VALUE), BYTE))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> result(Op.NOT, List.of(1), Sort.BOOLEAN))
        .hasMessageContaining("takes 0 index");
  }

  @Test
  void everyRowRefusesIllSortedUseWithOurOwnException() {
    List<Sort<?>> pool =
        List.of(
            Sort.BOOLEAN,
            Sort.INTEGER,
            BYTE,
            Sort.FLOAT32,
            Sort.ROUNDING_MODE,
            Sort.set(BYTE),
            relation(BYTE, BYTE),
            Sort.nullable(BYTE),
            Sort.function(List.of(BYTE), BYTE));
    Random random = new Random(1);
    int refused = 0;
    for (Op op : Op.values()) {
      for (int i = 0; i < 100; i++) {
        List<Sort<?>> operands =
            random.ints(random.nextInt(4), 0, pool.size()).<Sort<?>>mapToObj(pool::get).toList();
        List<Integer> indices = random.ints(op.indexCount().orElse(2), 0, 3).boxed().toList();
        try {
          assertThat(
                  op.resultSort(
                      indices,
                      op.takesSort()
                          ? Optional.of(pool.get(random.nextInt(pool.size())))
                          : Optional.empty(),
                      operands))
              .isNotNull();
          assertThat(op.acceptsLeading(operands)).isTrue();
        } catch (InvalidArgumentException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }
}
