package ecodrive.internal.master.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Arithmetic on variables, in doubles. A condition is 1 where it holds, and 0 elsewhere. */
public sealed interface Expression {
  double evaluate(ToDoubleFunction<Variable> values);

  /** Each occurrence of a variable, from the left. */
  Stream<Variable> variables();

  /** The variables that are only added or subtracted, and so must have the result's unit. */
  default Stream<Variable> unscaled() {
    return variables();
  }

  /**
   * What makes this equal to a result, for a variable that occurs once. Empty if anything but the
   * four basic operations is applied to it.
   */
  default Optional<Expression> solveFor(Variable unknown, Expression result) {
    return equals(unknown) ? Optional.of(result) : Optional.empty();
  }

  /** A number. */
  record Constant(double value) implements Expression {
    @Override
    public double evaluate(ToDoubleFunction<Variable> values) {
      return value;
    }

    @Override
    public Stream<Variable> variables() {
      return Stream.empty();
    }
  }

  /** A variable of the plant, or else one of ecodrive's signals, which may have the same name. */
  record Variable(String name, boolean ofPlant) implements Expression {
    @Override
    public double evaluate(ToDoubleFunction<Variable> values) {
      return values.applyAsDouble(this);
    }

    @Override
    public Stream<Variable> variables() {
      return Stream.of(this);
    }
  }

  /** An operator or a function, with its operands. */
  record Call(Operation operation, List<Expression> operands) implements Expression {
    Call(Operation operation, Expression... operands) {
      this(operation, List.of(operands));
    }

    @Override
    public double evaluate(ToDoubleFunction<Variable> values) {
      double[] numbers = new double[operands.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = operands.get(i).evaluate(values);
      }
      return operation.apply(numbers);
    }

    @Override
    public Stream<Variable> variables() {
      return operands.stream().flatMap(Expression::variables);
    }

    @Override
    public Stream<Variable> unscaled() {
      return switch (operation) {
        case ADD, SUBTRACT, NEGATE, MIN, MAX, ABS ->
            operands.stream().flatMap(Expression::unscaled);
        default -> Stream.empty();
      };
    }

    @Override
    public Optional<Expression> solveFor(Variable unknown, Expression result) {
      boolean first = operands.get(0).variables().anyMatch(unknown::equals);
      Expression inner = operands.get(first ? 0 : operands.size() - 1);
      Expression other = operands.get(first ? operands.size() - 1 : 0);
      Optional<Expression> innerResult =
          Optional.ofNullable(
              switch (operation) {
                case NEGATE -> new Call(Operation.NEGATE, result);
                case ADD -> new Call(Operation.SUBTRACT, result, other);
                case MULTIPLY -> new Call(Operation.DIVIDE, result, other);
                case SUBTRACT ->
                    first
                        ? new Call(Operation.ADD, result, other)
                        : new Call(Operation.SUBTRACT, other, result);
                case DIVIDE ->
                    first
                        ? new Call(Operation.MULTIPLY, result, other)
                        : new Call(Operation.DIVIDE, other, result);
                default -> null;
              });
      return innerResult.flatMap(known -> inner.solveFor(unknown, known));
    }
  }
}
