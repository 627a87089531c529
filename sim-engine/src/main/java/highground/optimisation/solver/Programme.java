package highground.optimisation.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A linear or mixed-integer programme. GLOP solves the one and SCIP the other, since both can be
 * interrupted.
 */
public final class Programme {
  /** In place of a variable: it is 0. */
  public static final int ZERO = -1;

  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** A sum of variables that lies between two limits. */
  public static final class Row {
    private final int number;
    private final double least;
    private final double most;
    private final Map<Integer, Double> terms = new TreeMap<>();

    private Row(int number, double least, double most) {
      this.number = number;
      this.least = least;
      this.most = most;
    }

    public Row plus(int variable, double factor) {
      if (variable != ZERO && factor != 0) {
        terms.merge(variable, factor, Double::sum);
      }
      return this;
    }

    public Row plus(List<Integer> variables, double factor) {
      variables.forEach(variable -> plus(variable, factor));
      return this;
    }
  }

  /** The best that was found. */
  public static final class Solution {
    private final MPSolutionResponse response;
    private final Standing standing;

    private Solution(MPSolutionResponse response, Standing standing) {
      this.response = response;
      this.standing = standing;
    }

    public Standing standing() {
      return standing;
    }

    public double value(int variable) {
      return variable == ZERO ? 0 : response.getVariableValue(variable);
    }

    public int whole(int variable) {
      return (int) Math.round(value(variable));
    }

    /** What one more unit of a row's limit adds to the objective. Only of a linear programme. */
    public double price(Row row) {
      return response.getDualValue(row.number);
    }
  }

  private final MPModelProto.Builder model;
  private final List<Row> rows = new ArrayList<>();

  private Programme(boolean maximising) {
    model = MPModelProto.newBuilder().setMaximize(maximising);
  }

  public static Programme minimising() {
    return new Programme(false);
  }

  public static Programme maximising() {
    return new Programme(true);
  }

  public int variable(double least, double most) {
    model.addVariable(MPVariableProto.newBuilder().setLowerBound(least).setUpperBound(most));
    return model.getVariableCount() - 1;
  }

  public int whole(double least, double most) {
    int variable = variable(least, most);
    model.getVariableBuilder(variable).setIsInteger(true);
    return variable;
  }

  /** Adds to the objective. */
  public void weigh(int variable, double factor) {
    if (variable != ZERO) {
      MPVariableProto.Builder own = model.getVariableBuilder(variable);
      own.setObjectiveCoefficient(own.getObjectiveCoefficient() + factor);
    }
  }

  /** Part of a solution from which the search may start. */
  public void hint(int variable, double value) {
    model.getSolutionHintBuilder().addVarIndex(variable).addVarValue(value);
  }

  public Row between(double least, double most) {
    Row row = new Row(rows.size(), least, most);
    // OR-Tools drops a row without limits, which would shift the prices of all later ones.
    if (least > -UNLIMITED || most < UNLIMITED) {
      rows.add(row);
    }
    return row;
  }

  public Row atMost(double most) {
    return between(-UNLIMITED, most);
  }

  public Row atLeast(double least) {
    return between(least, UNLIMITED);
  }

  public Row equalTo(double value) {
    return between(value, value);
  }

  /** For a programme that is small and has a solution. */
  public Solution solve() {
    return solveWithin(0);
  }

  public Solution solveWithin(double gap) {
    return solve(Budget.ofSeconds(3600), gap).orElseThrow();
  }

  /**
   * Ends within this gap of the optimum. Empty if there is no solution, or none was found in time.
   */
  public Optional<Solution> solve(Budget budget, double gap) {
    return solve(
        budget, gap, model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger));
  }

  /** With fractions allowed everywhere. */
  public Optional<Solution> solveRelaxed(Budget budget) {
    return solve(budget, 0, false);
  }

  private Optional<Solution> solve(Budget budget, double gap, boolean whole) {
    if (budget.isOver()) {
      return Optional.empty();
    }
    MPModelProto.Builder complete = model.clone();
    if (!whole) {
      complete
          .clearSolutionHint()
          .getVariableBuilderList()
          .forEach(each -> each.setIsInteger(false));
    }
    rows.forEach(
        row ->
            complete.addConstraint(
                MPConstraintProto.newBuilder()
                    .setLowerBound(row.least)
                    .setUpperBound(row.most)
                    .addAllVarIndex(row.terms.keySet())
                    .addAllCoefficient(row.terms.values())));
    MPSolver solver = Natives.call(() -> MPSolver.createSolver(whole ? "SCIP" : "GLOP"));
    AtomicBoolean freed = new AtomicBoolean();
    return Natives.call(
        () -> {
          try {
            return run(solver, complete.build(), budget, gap, whole);
          } finally {
            synchronized (freed) {
              freed.set(true);
              solver.delete();
            }
          }
        },
        budget,
        () -> {
          synchronized (freed) {
            if (!freed.get()) {
              solver.interruptSolve();
            }
          }
        });
  }

  private static Optional<Solution> run(
      MPSolver solver, MPModelProto model, Budget budget, double gap, boolean whole) {
    String error = solver.loadModelFromProto(model);
    if (!error.isEmpty()) {
      throw new IllegalStateException(error);
    }
    SolverClock clock = budget.clock();
    if (clock.isWall()) {
      solver.setTimeLimit(1 + (long) (1000 * budget.secondsLeft()));
    } else if (whole) {
      solver.setSolverSpecificParametersAsString(
          "limits/totalnodes = " + clock.unitsIn(budget.secondsLeft()));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    if (whole) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
    }
    MPSolver.ResultStatus status = solver.solve(parameters);
    if (whole && !clock.isWall()) {
      clock.countWork(solver.nodes());
    }
    // An unfinished linear programme proves no bound.
    if (status != MPSolver.ResultStatus.OPTIMAL
        && !(whole && status == MPSolver.ResultStatus.FEASIBLE)) {
      return Optional.empty();
    }
    double objective = solver.objective().value();
    return Optional.of(
        new Solution(
            solver.createSolutionResponseProto(),
            new Standing(objective, whole ? solver.objective().bestBound() : objective)));
  }
}
