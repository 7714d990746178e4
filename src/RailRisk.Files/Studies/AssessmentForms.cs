namespace RailRisk;

/// <summary>The keys of an assessment that each set one property.</summary>
internal static class AssessmentForms
{
    public static readonly TomlForm<WallMaterial> Wall = new TomlForm<WallMaterial>()
        .Number("conductivity_w_m_k", (wall, value) => wall with { Conductivity = value })
        .Number("density_kg_m3", (wall, value) => wall with { Density = value })
        .Number("specific_heat_j_kg_k", (wall, value) => wall with { SpecificHeat = value });

    public static readonly TomlForm<Tunnel> Tunnel = new TomlForm<Tunnel>()
        .Number("length_m", (tunnel, value) => tunnel with { Length = value })
        .Number("area_m2", (tunnel, value) => tunnel with { Area = value })
        .Number("height_m", (tunnel, value) => tunnel with { Height = value })
        .Number("width_m", (tunnel, value) => tunnel with { Width = value })
        .Number("perimeter_m", (tunnel, value) => tunnel with { Perimeter = value })
        .Number("slope_per_mille", (tunnel, value) => tunnel with { Slope = value })
        .Number("friction_factor", (tunnel, value) => tunnel with { FrictionFactor = value })
        .Number("wall_coefficient_w_m2_k", (tunnel, value) => tunnel with { WallCoefficient = value })
        .Number("ambient_temperature_c", (tunnel, value) => tunnel with { AmbientTemperature = value })
        .Whole("bores", (tunnel, value) => tunnel with { Bores = value })
        .Whole("tracks", (tunnel, value) => tunnel with { Tracks = value })
        .Key("shape", node => node.Keyword<SectionShape>(), (tunnel, value) => tunnel with { Shape = value })
        .Number("crown_drag", (tunnel, value) => tunnel with { CrownDrag = value })
        .Key("wall", node => Wall.Read(node, new()), (tunnel, value) => tunnel with { Wall = value })
        .Number("exit_spacing_m", (tunnel, value) => tunnel with { ExitSpacing = value })
        .Key("exit_positions_m", node => node.Numbers(), WithExits)
        .Number("exit_width_m", (tunnel, value) => tunnel with { ExitWidth = value })
        .Number("walkway_width_m", (tunnel, value) => tunnel with { WalkwayWidth = value })
        .Number("handrail_m", (tunnel, value) => tunnel with { Handrail = value });

    public static readonly TomlForm<Train> Train = new TomlForm<Train>()
        .Key("name", node => node.Text(), (train, value) => train with { Name = value })
        .Whole("cars", (train, value) => train with { Cars = value })
        .Whole("people", (train, value) => train with { People = value })
        .Number("trains_per_day_each_way", (train, value) => train with { TrainsPerDay = value })
        .Number("car_length_m", (train, value) => train with { CarLength = value })
        .Whole("doors_per_car", (train, value) => train with { DoorsPerCar = value })
        .Number("door_width_m", (train, value) => train with { DoorWidth = value })
        .Number("step_tread_m", (train, value) => train with { StepTread = value })
        .Number("step_riser_m", (train, value) => train with { StepRiser = value })
        .Number("speed_m_s", (train, value) => train with { Speed = value })
        .Number("area_m2", (train, value) => train with { Area = value })
        .Number(FireEventsReader.Rate, (train, value) => train with { FireRate = value })
        .Key(
            "category",
            node => node.Keyword<TrainCategory>(),
            (train, value) => train with { Category = value }
        );

    public static readonly TomlForm<OtherTraffic> Traffic = new TomlForm<OtherTraffic>()
        .Flag("counts_other_trains", (traffic, value) => traffic with { IsCounted = value })
        .Number("time_to_stop_s", (traffic, value) => traffic with { TimeToStop = value })
        .Number("hours_per_day", (traffic, value) => traffic with { HoursPerDay = value })
        .Number("gap_m", (traffic, value) => traffic with { Gap = value })
        .Number("wait_s", (traffic, value) => traffic with { Wait = value });

    public static readonly TomlForm<Fuel> Fuel = new TomlForm<Fuel>()
        .Number("heat_of_combustion_mj_kg", (fuel, value) => fuel with { HeatOfCombustion = value })
        .Number("co_yield", (fuel, value) => fuel with { CarbonMonoxideYield = value })
        .Number("co2_yield", (fuel, value) => fuel with { CarbonDioxideYield = value })
        .Number("hcn_yield", (fuel, value) => fuel with { HydrogenCyanideYield = value })
        .Number("soot_yield", (fuel, value) => fuel with { SootYield = value })
        .Number("convective_fraction", (fuel, value) => fuel with { ConvectiveFraction = value })
        .Number("flame_radiation_fraction", (fuel, value) => fuel with { FlameRadiationFraction = value });

    public static readonly TomlForm<HeatDetector> Detector = new TomlForm<HeatDetector>()
        .Number("response_time_index", (detector, value) => detector with { ResponseTimeIndex = value })
        .Number("activation_temperature_c", (detector, value) =>
            detector with
            {
                ActivationTemperature = value,
            }
        )
        .Number("distance_m", (detector, value) => detector with { Distance = value })
        .Flag("original_constants", (detector, value) => detector with { UsesOriginalConstants = value });

    public static readonly TomlForm<Alarm> Alarm = new TomlForm<Alarm>()
        .Number("detection_time_s", (alarm, value) => alarm with { DetectionTime = value })
        .Key(
            "detector",
            node => Detector.Read(node, new()),
            (alarm, value) => alarm with { Detector = value }
        )
        .Number("undetected_time_s", (alarm, value) => alarm with { UndetectedTime = value })
        .Number("announced_delay_s", (alarm, value) => alarm with { AnnouncedDelay = value })
        .Number("unannounced_delay_s", (alarm, value) => alarm with { UnannouncedDelay = value })
        .Number("unaware_delay_s", (alarm, value) => alarm with { UnawareDelay = value });

    public static readonly TomlForm<Fans> Fans = new TomlForm<Fans>()
        .Number("speed_m_s", (fans, value) => fans with { Speed = value })
        .Number("pressure_pa", (fans, value) => fans with { Pressure = value })
        .Number("delay_s", (fans, value) => fans with { Delay = value })
        .Number("ramp_time_s", (fans, value) => fans with { RampTime = value })
        .Number("reversal_s", (fans, value) => fans with { Reversal = value })
        .Number("safe_bore_pressure_pa", (fans, value) => fans with { SafeBorePressure = value })
        .Key("rule", node => node.Keyword<FanRule>(), (fans, value) => fans with { Rule = value });

    public static readonly TomlForm<Evacuation> Evacuation = new TomlForm<Evacuation>()
        .Distribution("walking_speed_m_s", (evacuation, value) => evacuation with { WalkingSpeed = value })
        .Distribution("pre_movement_s", (evacuation, value) => evacuation with { PreMovement = value })
        .Number("head_height_m", (evacuation, value) => evacuation with { HeadHeight = value })
        .Distribution("occupancy_fraction", (evacuation, value) => evacuation with { Occupancy = value })
        .Key(
            "smoke_slowing",
            node => node.Keyword<SmokeSlowing>(),
            (evacuation, value) => evacuation with { Slowing = value }
        )
        .Key("door_flow_per_m_s", DoorFlow, (evacuation, value) => evacuation with { DoorFlow = value })
        .Number("car_leak_time_s", (evacuation, value) => evacuation with { CarLeakTime = value })
        .Number("reduced_mobility_fraction", (evacuation, value) =>
            evacuation with
            {
                ReducedMobility = value,
            }
        )
        .Number("reduced_speed_m_s", (evacuation, value) => evacuation with { ReducedSpeed = value })
        .Flag("chooses_exit", (evacuation, value) => evacuation with { ChoosesExit = value })
        .Number("missed_exit_probability", (evacuation, value) => evacuation with { MissedExit = value })
        .Flag("feels_flames", (evacuation, value) => evacuation with { FeelsFlames = value });

    public static readonly TomlForm<DoseCriterion> Dose = new TomlForm<DoseCriterion>()
        .Key("dose_form", node => node.Keyword<DoseForm>(), (dose, value) => dose with { Form = value })
        .Key("dose_limit", DoseLimit, (dose, value) => dose with { Limit = value });

    public static readonly TomlForm<Unknowns> Unknowns = new TomlForm<Unknowns>()
        .Distribution("fire_size_factor", (unknowns, value) => unknowns with { FireSize = value })
        .Distribution("walking_speed_factor", (unknowns, value) => unknowns with { WalkingSpeed = value });

    public static readonly TomlForm<AssessmentStudy> Numerics = new TomlForm<AssessmentStudy>()
        .Key("smoke_model", node => node.Keyword<SmokeModel>(), WithSmokeModel)
        .Whole("pressure_levels", WithPressureLevels)
        .Whole("stop_zones", (study, value) => study with { StopZones = value })
        .Number("cell_length_m", (study, value) =>
            study with
            {
                Resolution = study.Resolution with { CellLength = value },
            }
        )
        .Number("time_step_s", (study, value) =>
            study with
            {
                Resolution = study.Resolution with { TimeStep = value },
            }
        );

    private static AssessmentStudy WithSmokeModel(AssessmentStudy study, SmokeModel model)
    {
        AssessmentStudy changed = study with { SmokeModel = model };
        changed.ChosenModel();
        return changed;
    }

    private static AssessmentStudy WithPressureLevels(AssessmentStudy study, int levels) =>
        study.Weather is { } weather
            ? study with
            {
                Weather = weather with { Levels = levels },
            }
            : throw new InvalidInputException(
                "The portal pressure is not a distribution, so it has no levels. "
                    + $"Give one as tunnel.{TunnelReader.PortalPressure}, or leave this out."
            );

    private static Tunnel WithExits(Tunnel tunnel, double[] positions)
    {
        double Checked(double position) =>
            Require.Within(position, 0, tunnel.Length, "An exit's position", "m");
        return tunnel with { ExitPositions = [.. positions.Select(Checked)] };
    }

    private static double? DoorFlow(TomlNode node)
    {
        if (node.Value is not string)
        {
            return node.Number();
        }

        node.OneOf("hydraulic");
        return null;
    }

    private static Distribution DoseLimit(TomlNode node)
    {
        if (node.Value is not string)
        {
            return node.Distribution();
        }

        node.OneOf("probit");
        return RailRisk.Dose.Probit;
    }
}
