package org.sinrlab.model.internal.fast;

/**
 * Two-sided bounds, over one box of listeners, on the gains of all transmitters far from it.
 *
 * <p>The gain g(v) = |v|^-α is expanded to first order around the vector from each group's centroid
 * to the box's centre. The transmitters' own offsets cancel, and a listener's offset u enters
 * linearly. The second derivative of g lies between −α and α(α + 1) times |v|^-(α+2), so the
 * remainder lies between −α/2 and α(α + 1)/2 times e(u) = Σ power · (|u|² + spread) / gap^(α+2),
 * where the gap is the least distance between group and box. Both parts are polynomials in u, so a
 * smaller box inherits them without loss.
 */
final class FarField {
  private final SinrFilter filter;
  private final double alpha;
  private double centreX;
  private double centreY;
  private double value;
  private double slopeX;
  private double slopeY;
  private double error;
  private double errorSlopeX;
  private double errorSlopeY;
  private double errorCurve;

  /**
   * The sum of the groups' largest possible gains, to which all rounding errors are proportional.
   */
  private double ceiling;

  FarField(SinrFilter filter) {
    this.filter = filter;
    this.alpha = filter.physics.alpha();
  }

  /**
   * Returns how many times the box's squared radius plus its own spread a far group's squared gap
   * is.
   */
  double leastSeparation() {
    return alpha * (alpha + 2) / 6;
  }

  /** Forgets all groups. */
  void clear() {
    inherit(new FarField(filter), 0, 0);
  }

  /** Takes over the bounds of a box around this one, and moves them to a new centre. */
  void inherit(FarField outer, double x, double y) {
    // An empty field has no centre, and its distance could overflow.
    double ux = outer.ceiling == 0 ? 0 : filter.scaled(x - outer.centreX);
    double uy = outer.ceiling == 0 ? 0 : filter.scaled(y - outer.centreY);
    centreX = x;
    centreY = y;
    value = outer.valueAt(ux, uy);
    slopeX = outer.slopeX;
    slopeY = outer.slopeY;
    error = outer.errorAt(ux, uy);
    errorSlopeX = outer.errorSlopeX + 2 * outer.errorCurve * ux;
    errorSlopeY = outer.errorSlopeY + 2 * outer.errorCurve * uy;
    errorCurve = outer.errorCurve;
    ceiling = outer.ceiling;
  }

  /** Adds a group, whose squared gap must respect {@link #leastSeparation}. */
  void add(SenderTree groups, int group, double gap) {
    double power = groups.power(group);
    double vx = groups.fromCentroidX(group, centreX);
    double vy = groups.fromCentroidY(group, centreY);
    double distance = vx * vx + vy * vy;
    double gain = power * filter.roughGain(distance);
    double largest = power * filter.roughGain(gap);
    double slope = -alpha * gain / distance;
    double curve = largest / gap;
    value += gain;
    slopeX += slope * vx;
    slopeY += slope * vy;
    error += curve * groups.spread(group);
    errorCurve += curve;
    ceiling += largest;
  }

  /**
   * Judges a sender's gain at (x, y), which is known to within a factor 1 + signalError, given
   * bounds on the gains of the other near transmitters.
   */
  SinrFilter.Verdict judge(
      double x, double y, double signal, double signalError, double leastNear, double mostNear) {
    if (ceiling == 0) {
      return filter.judge(signal, signalError, leastNear, mostNear);
    }
    double ux = filter.scaled(x - centreX);
    double uy = filter.scaled(y - centreY);
    return filter.judge(signal, signalError, leastNear + least(ux, uy), mostNear + most(ux, uy));
  }

  /** Returns a lower bound on the far gains at (x, y). */
  double leastAt(double x, double y) {
    return ceiling == 0 ? 0 : least(filter.scaled(x - centreX), filter.scaled(y - centreY));
  }

  /** Returns an upper bound on the far gains at (x, y). */
  double mostAt(double x, double y) {
    return ceiling == 0 ? 0 : most(filter.scaled(x - centreX), filter.scaled(y - centreY));
  }

  /** Returns the sum of the largest rough gains that the groups have anywhere in the box. */
  double ceiling() {
    return ceiling;
  }

  private double least(double ux, double uy) {
    return valueAt(ux, uy) - alpha / 2 * errorAt(ux, uy) - rounding();
  }

  private double most(double ux, double uy) {
    return valueAt(ux, uy) + (alpha + 1) * (alpha / 2 * errorAt(ux, uy)) + rounding();
  }

  /**
   * A listener is at most two radii from the rounded centre. Given the separation, rough gains thus
   * move the value by at most 1 roughness times the ceiling, the linear term by 5, and the
   * remainder by 12.
   */
  private double rounding() {
    return (20 * filter.roughness + 1e-9) * ceiling;
  }

  private double valueAt(double ux, double uy) {
    return value + slopeX * ux + slopeY * uy;
  }

  private double errorAt(double ux, double uy) {
    return error + (errorSlopeX + errorCurve * ux) * ux + (errorSlopeY + errorCurve * uy) * uy;
  }
}
