namespace RailRisk;

/// <summary>Makes smoke of an FDS run's output, and accounts for every device and every column.</summary>
internal sealed class FdsImport(FdsOutput output)
{
    private readonly Sheet sheet = output.Sheet;
    private readonly List<DeviceAccount> accounts = [];
    private readonly List<Warning> warnings = [];
    private readonly ILookup<string, int> columnsByName = output
        .Sheet.Columns.Where(column => column != output.TimeColumn)
        .ToLookup(column => output.Sheet.Names[column]);

    public ImportedSmoke Smoke(IReadOnlyList<FdsDevice> devices, double firePosition)
    {
        foreach (
            IGrouping<FdsModel, FdsDevice> ofModel in devices
                .Where(device => device.Model is not null)
                .GroupBy(device => device.Model!)
        )
        {
            AddModelled(ofModel.Key, ofModel);
        }

        accounts.AddRange(devices.Where(device => device.Model is null).Select(Listed));
        AddOtherColumns(hasModel: devices.Any(device => device.Model is not null));

        DeviceAccount[] used = [.. accounts.Where(account => account.IsUsed)];
        if (used.Length == 0 && devices.Count > 0)
        {
            IEnumerable<string> reasons = accounts
                .OrderByDescending(account => account.IsLost)
                .Take(3)
                .Select(account => $"'{Wording.Excerpt(account.Name)}': {account.WhySkipped}.");
            throw sheet.Place.Error(
                "no device can be used. "
                    + $"{string.Join(' ', reasons)} Check that the input file is that of this run."
            );
        }

        Array.ForEach(used, account =>
            output.Use(account.Column!.Value, Wording.Words(account.Reading!.Quantity))
        );
        WarnOfLosses();
        SmokeReading[] readings = [.. used.Select(account => account.Reading!)];
        return sheet.Place.Blame(() =>
            new ImportedSmoke(readings, firePosition, output.ToOrigin(), accounts.Select(ToUse), warnings)
        );
    }

    private void AddModelled(FdsModel model, IEnumerable<FdsDevice> devices)
    {
        ILookup<FdsProbe, FdsDevice> given = devices.ToLookup(device => device.Probe!);
        DeviceAccount[] all =
        [
            .. model.Probes.Select(probe => new DeviceAccount(probe.Names[0])
            {
                Probe = probe,
                Height = probe.Box is { } box ? model.HeightOf(box) : null,
                Across = probe.Box?.Centre(model.Across) ?? 0,
            }),
        ];
        accounts.AddRange(all);
        FindColumns(all, model, given);
        foreach (DeviceAccount account in all)
        {
            ReadModelled(account, given[account.Probe!].FirstOrDefault(), model);
        }

        if (Array.Exists(all, account => account.IsUsed))
        {
            BorePicker.Pick(all.Where(account => account.IsUsed), model);
        }

        var picker = new HeadHeightPicker(model);
        foreach (
            IGrouping<SmokeQuantity, DeviceAccount> same in all.Where(account => account.IsUsed)
                .GroupBy(account => account.Reading!.Quantity)
        )
        {
            picker.Pick([.. same]);
        }

        warnings.AddRange(picker.Warnings);
        warnings.AddRange(
            model.Input.AbsentFiles.Select(file => new Warning(
                WarningCode.DeviceSkipped,
                $"&CATF names '{file}', which is not beside the input file. Any devices in it are left out."
            ))
        );
    }

    /// <summary>
    /// By their exact names. Devices that share a name have their columns in the same order.
    /// </summary>
    private void FindColumns(DeviceAccount[] all, FdsModel model, ILookup<FdsProbe, FdsDevice> given)
    {
        foreach (DeviceAccount account in all)
        {
            IEnumerable<string> renamed = given[account.Probe!]
                .Select(device => device.Name)
                .Except(account.Probe!.Names);
            account.Name = renamed
                .Concat(account.Probe.Names)
                .Select(AsHeading)
                .FirstOrDefault(columnsByName.Contains, account.Name);
        }

        foreach (
            IGrouping<string, DeviceAccount> namesakes in all.Where(account => account.Probe!.IsWritten)
                .GroupBy(account => account.Name)
        )
        {
            int[] columns = [.. columnsByName[namesakes.Key]];
            DeviceAccount[] written =
            [
                .. namesakes.Where(account =>
                    namesakes.Count() == columns.Length || !model.IsOutside(account.Probe!)
                ),
            ];
            for (int index = 0; index < columns.Length && written.Length == columns.Length; index++)
            {
                written[index].Column = columns[index];
            }
        }
    }

    private void ReadModelled(DeviceAccount account, FdsDevice? device, FdsModel model)
    {
        FdsProbe probe = account.Probe!;
        if (probe.Group.Flaw is not null || (probe.WhyNoReading is null && probe.Flaw is not null))
        {
            account.Lose(
                $"on line {probe.Group.Place.Line} of "
                    + $"{Path.GetFileName(probe.Group.Place.Source)}, {probe.Flaw}"
            );
        }
        else if (device is null)
        {
            account.Skip(probe.WhyNoReading ?? "it is not in the list of devices");
        }
        else if (account.Column is not { } column)
        {
            string why = columnsByName.Contains(account.Name)
                ? "its name is shared, and its column cannot be told from the others"
                : "the output has no column for it";
            account.Lose(
                model.IsOutside(probe)
                    ? "it lies outside the meshes, so the output has no column for it"
                    : why
            );
        }
        else
        {
            try
            {
                account.Reading = ToReading(
                    account,
                    device,
                    DeviceValues.AsModelled(output, column, probe, model.Input)
                );
            }
            catch (InvalidInputException fault)
            {
                account.Lose(
                    fault.Message.Replace($"{sheet.Place}: ", "", StringComparison.Ordinal).TrimEnd('.')
                );
            }
        }
    }

    /// <summary>The user asked for this one by name, so a fault in it is an error.</summary>
    private DeviceAccount Listed(FdsDevice device)
    {
        static string Signs(string name) =>
            string.Concat(name.Split('(', '[')[0].Where(letter => letter is '+' or '-' or '.'));
        int column = columnsByName[device.Name].ToArray() is [var only] ? only : sheet.Column(device.Name);
        if (device.Name != $"{column + 1}" && Signs(sheet.Names[column]) != Signs(device.Name))
        {
            throw sheet.Place.Error(
                $"there is no column '{Wording.Excerpt(device.Name)}'. "
                    + $"The nearest is '{sheet.Names[column]}'. Give each name as it is in the file."
            );
        }

        var account = new DeviceAccount(sheet.Names[column]) { Column = column };
        double[] values = DeviceValues.AsStated(output, column, device.Quantity);
        account.Reading = sheet.Place.Blame(() => ToReading(account, device, values));
        return account;
    }

    private SmokeReading ToReading(DeviceAccount account, FdsDevice device, double[] values)
    {
        int[] known = [.. Enumerable.Range(0, values.Length).Where(row => double.IsFinite(values[row]))];
        var reading = new SmokeReading(
            device.Quantity,
            device.Position,
            Array.ConvertAll(known, row => output.Times[row]),
            Array.ConvertAll(known, row => values[row])
        );
        reading.RequirePlausible();
        if (known.Length < values.Length)
        {
            account.Remark = $"it has no number at {Wording.Count(values.Length - known.Length, "time")}";
        }

        return reading;
    }

    private void AddOtherColumns(bool hasModel)
    {
        IEnumerable<int> taken = accounts
            .Select(account => account.Column)
            .OfType<int>()
            .Append(output.TimeColumn);
        HashSet<string> named =
        [
            .. accounts.Where(account => account.IsLost).Select(account => account.Name),
        ];
        foreach (
            int column in sheet
                .Columns.Except(taken)
                .Where(column => !named.Contains(sheet.Names[column]))
                .ToArray()
        )
        {
            var account = new DeviceAccount(sheet.Names[column]) { Column = column };
            if (hasModel)
            {
                account.Lose("the input file has no device of this name");
            }
            else
            {
                account.Skip("it is not in the list of devices");
            }

            accounts.Add(account);
        }
    }

    private void WarnOfLosses()
    {
        const int MostReasons = 10;
        foreach (
            IGrouping<string?, DeviceAccount> lost in accounts
                .Where(account => account.IsLost)
                .GroupBy(account => account.WhySkipped)
                .Take(MostReasons)
        )
        {
            warnings.Add(
                new(
                    WarningCode.DeviceSkipped,
                    $"Skipped the FDS device{(lost.Count() > 1 ? "s" : "")} "
                        + $"{DeviceAccount.Names([.. lost])}: {lost.Key}."
                )
            );
        }

        DeviceAccount[] broken =
        [
            .. accounts.Where(account =>
                account.IsUsed && account.Reading!.Times.Count < output.Times.Length
            ),
        ];
        if (broken.Length > 0)
        {
            warnings.Add(
                new(
                    WarningCode.OutputIncomplete,
                    $"Some times have no number for {DeviceAccount.Names(broken)}. "
                        + "The times around them stand in. Check that the run was stable."
                )
            );
        }

        if (output.CutRows.Count > 0)
        {
            string lines = sheet.Place.Describe(output.CutRows.Select(row => row.Line));
            warnings.Add(
                new(
                    WarningCode.OutputIncomplete,
                    $"A half-written row of {Path.GetFileName(sheet.Place.Source)} is dropped "
                        + $"({lines}). The run may not have finished."
                )
            );
        }
    }

    private static string AsHeading(string name) => CellText.Clean(name).TrimStart('#', ' ');

    private static DeviceUse ToUse(DeviceAccount account) =>
        new(
            account.Name,
            account.Reading?.Quantity ?? account.Probe?.Measure?.Quantity,
            account.Reading?.Position,
            account.Height,
            account.IsUsed,
            account.WhySkipped ?? account.Remark
        );
}
