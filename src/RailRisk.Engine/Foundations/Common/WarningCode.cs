namespace RailRisk;

/// <summary>
/// The kinds of warning. A code keeps its name and number in every release; the hundreds tell what it is
/// about.
/// </summary>
public enum WarningCode
{
    /// <summary>A time is drawn below zero in a noticeable share of the samples.</summary>
    NegativeDuration = 100,

    /// <summary>A discrete input has ties, so its rank correlation is weaker than asked.</summary>
    CorrelationWeakened = 101,

    /// <summary>A correlated input is fixed, so its correlation does nothing.</summary>
    CorrelationIgnored = 102,

    /// <summary>The samples ran out before the target precision was reached.</summary>
    PrecisionNotReached = 200,

    /// <summary>Too few samples failed to give the probability well.</summary>
    TooFewFailures = 201,

    /// <summary>A search, an integration or an estimator stopped short.</summary>
    NotConverged = 202,

    /// <summary>There are several ways to fail, and the probability counts one.</summary>
    SeveralDesignPoints = 203,

    /// <summary>The failure surface does not have the shape that the second-order formulas need.</summary>
    CurvatureUnreliable = 204,

    /// <summary>
    /// A sample shows FORM or SORM to be off by about a factor of 2 or more, or could not be taken.
    /// </summary>
    ApproximationOff = 205,

    /// <summary>Importance sampling and subset simulation differ by more than their errors.</summary>
    MethodsDisagree = 206,

    /// <summary>The search for ways to fail reached its limit while it was still finding more.</summary>
    FailureModesMayBeMissed = 207,

    /// <summary>A surrogate predicts runs that it did not see poorly.</summary>
    SurrogatePoor = 208,

    /// <summary>No sample fails, or all do, so the failure probability shows nothing.</summary>
    NeverFails = 209,

    /// <summary>The accidents do not come at a constant rate.</summary>
    RateNotConstant = 300,

    /// <summary>Some periods expect too few accidents for exact p-values.</summary>
    FewExpectedAccidents = 301,

    /// <summary>The test of fit rejects the family, or every family.</summary>
    FitRejected = 302,

    /// <summary>A real fire would be short of oxygen.</summary>
    FireStarved = 400,

    /// <summary>The fans do not reach their set speed.</summary>
    FansFallShort = 401,

    /// <summary>The fans' speed lets some smoke move against it.</summary>
    FansBelowCriticalVelocity = 402,

    /// <summary>A ceiling-jet correlation is used too far from the fire.</summary>
    CeilingJetOutOfRange = 403,

    /// <summary>A smoke-front correlation takes the air as still.</summary>
    FrontIgnoresAirflow = 404,

    /// <summary>The fire stops growing before the detector responds.</summary>
    DetectorOutOfRange = 405,

    /// <summary>People pass a large fire, and its radiation is not counted.</summary>
    FlameRadiationNotCounted = 406,

    /// <summary>People are in the tunnel for longer than smoke is followed.</summary>
    EvacuationOutlastsSmoke = 407,

    /// <summary>Layers of smoke are followed where no fire test has measured them.</summary>
    SmokeOutsideMeasuredRange = 408,

    /// <summary>A fan runs in gas that is hotter than fans are built for.</summary>
    FansTooHot = 409,

    /// <summary>The smoke is taken as fully mixed in air that is too slow to hold it back.</summary>
    BackLayerIgnored = 410,

    /// <summary>Smoke crosses into the bore that people escape to.</summary>
    SmokeInSafeBore = 411,

    /// <summary>A wall coefficient is given to a smoke model that has no use for one.</summary>
    WallCoefficientIgnored = 412,

    /// <summary>The imported smoke lacks a quantity, and clean air stands in for it.</summary>
    ImportedQuantityMissing = 500,

    /// <summary>People walk beyond the ends of the imported smoke.</summary>
    BeyondImportedSmoke = 501,

    /// <summary>The fire size factor does not change imported smoke.</summary>
    FireSizeIgnored = 502,

    /// <summary>A device that may have measured smoke could not be used.</summary>
    DeviceSkipped = 503,

    /// <summary>A device that is not at head height is used, for want of one that is.</summary>
    DeviceNotAtHeadHeight = 504,

    /// <summary>Devices at one position differ widely, and are averaged.</summary>
    DevicesDisagree = 505,

    /// <summary>A CFD run's output has half-written rows, or times with no number.</summary>
    OutputIncomplete = 506,

    /// <summary>Flames reach the ceiling, and its temperature is capped.</summary>
    CeilingTemperatureCapped = 600,

    /// <summary>The concrete is hotter than its properties are defined for.</summary>
    ConcreteOutOfRange = 601,

    /// <summary>Nobody dies in the samples, which does not show that the risk is 0.</summary>
    NoDeathsSampled = 700,

    /// <summary>The risk index has a sampling error of over 10 %.</summary>
    LargeSamplingError = 701,

    /// <summary>The limit lies within the sampling error.</summary>
    VerdictTooClose = 702,

    /// <summary>The risk does not fall steadily as the exits come closer.</summary>
    SpacingNotFirm = 703,

    /// <summary>The ranking of the unknowns explains little of the variance.</summary>
    RankingRough = 704,

    /// <summary>The base design is intolerable, so costs do not decide.</summary>
    BaseIntolerable = 705,

    /// <summary>Designs that are compared have their smoke from different models.</summary>
    SmokeModelsDiffer = 706,

    /// <summary>The papers' assumptions leave out effects that are known to matter.</summary>
    EffectsLeftOut = 707,

    /// <summary>A measure that looks safer raises the risk, and the text says how it can.</summary>
    MeasureRaisesRisk = 708,

    /// <summary>
    /// A train's category does not let it reach a portal or a rescue point from everywhere.
    /// </summary>
    TrainStopsShort = 709,

    /// <summary>An initiating event has no frequency, so frequencies are only probabilities.</summary>
    FrequencyNotGiven = 800,

    /// <summary>A model uses the mission time, and none was given.</summary>
    MissionTimeAssumed = 801,

    /// <summary>An uncertainty or a dependence in a model is not carried into the result.</summary>
    ModelSimplified = 802,

    /// <summary>A rate or a time is declared in a unit other than hours, and is not converted.</summary>
    UnitNotConverted = 803,
}
