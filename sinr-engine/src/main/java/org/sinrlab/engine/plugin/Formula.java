package org.sinrlab.engine.plugin;

import com.fathzer.soft.javaluator.AbstractEvaluator;
import com.fathzer.soft.javaluator.BracketPair;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Operator.Associativity;
import com.fathzer.soft.javaluator.Parameters;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * Arithmetic in the measures of a network, such as {@code 1/n} or {@code D*log(n)^2}. Immutable.
 *
 * <p>The variables are {@code n} (stations), {@code N} (the largest possible ID), {@code D} (the
 * source's eccentricity), {@code Delta} (the largest degree) and {@code g} (the granularity). There
 * are {@code + - * / ^}, brackets, and the functions {@code log} (base 2), {@code sqrt}, {@code
 * ceil}, {@code floor}, {@code min} and {@code max}. Values are doubles, the same on every machine.
 */
public final class Formula {
  static final String SYNTAX =
      "a formula in n, N, D, Delta and g, with + - * / ^, log, sqrt, ceil, floor, min and max";

  private static final int MAX_LENGTH = 1000;

  private final String text;
  private final ToDoubleFunction<Network> value;

  private Formula(String text, ToDoubleFunction<Network> value) {
    this.text = text;
    this.value = value;
  }

  /**
   * Reads a formula. A plain number is one too.
   *
   * @throws InputException if the text is none
   */
  public static Formula parse(String text) {
    try {
      if (text.length() > MAX_LENGTH) {
        throw new IllegalArgumentException("too long");
      }
      return new Formula(text.strip(), new Reader().evaluate(text));
    } catch (RuntimeException e) {
      // The library throws more than IllegalArgumentException, as for a comma outside a call.
      throw new InputException("'" + text + "' is not " + SYNTAX, e);
    }
  }

  /**
   * Returns its value on a network, which may be infinite. Only the measures that it names are
   * computed.
   *
   * @throws InputException if it has none there, as with 0/0
   */
  public double valueOn(Network network) {
    double result = value.applyAsDouble(network);
    if (Double.isNaN(result)) {
      throw new InputException(
          "the formula '" + text + "' has no value on this network of n = " + network.size());
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && text.equals(formula.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns it as it was written. */
  @Override
  public String toString() {
    return text;
  }

  /** Turns a text into a function of the network. */
  private static final class Reader extends AbstractEvaluator<ToDoubleFunction<Network>> {
    private static final Pattern NUMBER =
        Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern TOKEN = Pattern.compile(NUMBER.pattern() + "|\\w+|\\*\\*|\\S");

    /** In the tokens' kinds: operands and binary operators alternate, and a call has a bracket. */
    private static final Pattern SHAPE = Pattern.compile("(?:(?:[-(]|f\\()*+v\\)*+(?:[-+,]|$))++");

    Reader() {
      super(grammar());
    }

    private static Parameters grammar() {
      Parameters grammar = new Parameters();
      List.of("+", "-").forEach(sign -> grammar.add(new Operator(sign, 2, Associativity.LEFT, 1)));
      List.of("*", "/").forEach(sign -> grammar.add(new Operator(sign, 2, Associativity.LEFT, 2)));
      // As these two bind alike and to the right, -2^2 is -4 and 2^-2 is a quarter.
      grammar.add(new Operator("-", 1, Associativity.RIGHT, 3));
      grammar.add(new Operator("^", 2, Associativity.RIGHT, 3));
      List.of("log", "sqrt", "ceil", "floor").forEach(name -> grammar.add(new Function(name, 1)));
      List.of("min", "max").forEach(name -> grammar.add(new Function(name, 2)));
      grammar.addExpressionBracket(BracketPair.PARENTHESES);
      grammar.addFunctionBracket(BracketPair.PARENTHESES);
      return grammar;
    }

    /** The library would also take operators in the wrong places, as in {@code (1)(2)+}. */
    @Override
    protected Iterator<String> tokenize(String text) {
      List<String> tokens =
          TOKEN.matcher(text).results().map(MatchResult::group).map(Reader::plain).toList();
      String shape = String.join("", tokens.stream().map(this::kind).toList());
      if (!SHAPE.matcher(shape).matches()) {
        throw new IllegalArgumentException("an operand or an operator is missing");
      }
      return tokens.iterator();
    }

    private static String plain(String token) {
      return token.equals("**") ? "^" : token;
    }

    private String kind(String token) {
      return switch (token) {
        case "(", ")", ",", "-" -> token;
        case "+", "*", "/", "^" -> "+";
        default -> getFunctions().stream().anyMatch(f -> f.getName().equals(token)) ? "f" : "v";
      };
    }

    @Override
    protected ToDoubleFunction<Network> toValue(String word, @Nullable Object context) {
      if (NUMBER.matcher(word).matches()) {
        double number = Double.parseDouble(word);
        return network -> number;
      }
      return switch (word) {
        case "n" -> Network::size;
        case "N" -> network -> (double) network.idSpace();
        case "D" -> Network::eccentricity;
        case "Delta", "Δ" -> Network::maxDegree;
        case "g" -> network -> StrictMath.pow(2, network.log2Granularity());
        default -> throw new IllegalArgumentException("unknown variable " + word);
      };
    }

    @Override
    protected ToDoubleFunction<Network> evaluate(
        Operator operator, Iterator<ToDoubleFunction<Network>> operands, @Nullable Object context) {
      return apply(operator.getSymbol(), operands);
    }

    @Override
    protected ToDoubleFunction<Network> evaluate(
        Function function, Iterator<ToDoubleFunction<Network>> operands, @Nullable Object context) {
      return apply(function.getName(), operands);
    }

    private static ToDoubleFunction<Network> apply(
        String name, Iterator<ToDoubleFunction<Network>> operands) {
      ToDoubleFunction<Network> first = operands.next();
      if (!operands.hasNext()) {
        return network -> unary(name, first.applyAsDouble(network));
      }
      ToDoubleFunction<Network> second = operands.next();
      return network -> binary(name, first.applyAsDouble(network), second.applyAsDouble(network));
    }

    private static double unary(String name, double x) {
      return switch (name) {
        case "-" -> -x;
        case "sqrt" -> Math.sqrt(x);
        case "ceil" -> Math.ceil(x);
        case "floor" -> Math.floor(x);
        default -> {
          // With the exponent taken out, the logarithm of a power of two is exact.
          int exponent = Math.getExponent(x);
          yield exponent + StrictMath.log(Math.scalb(x, -exponent)) / StrictMath.log(2);
        }
      };
    }

    private static double binary(String name, double x, double y) {
      return switch (name) {
        case "+" -> x + y;
        case "-" -> x - y;
        case "*" -> x * y;
        case "/" -> x / y;
        case "min" -> Math.min(x, y);
        case "max" -> Math.max(x, y);
        default -> StrictMath.pow(x, y);
      };
    }
  }
}
