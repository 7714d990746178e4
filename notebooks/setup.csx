// Loads RailRisk into a notebook. `railrisk run` and `railrisk lab` put the libraries in .railrisk/, as does `dotnet build` in a clone.
#r ".railrisk/RailRisk.Engine.dll"
#r ".railrisk/RailRisk.Files.dll"
#r ".railrisk/RailRisk.Charts.dll"
#r ".railrisk/RailRisk.Interactive.dll"
#r ".railrisk/Microsoft.Data.Analysis.dll"
#r ".railrisk/Microsoft.ML.DataView.dll"
#r ".railrisk/MathNet.Numerics.dll"
#r ".railrisk/DynamicObj.dll"
#r ".railrisk/Plotly.NET.dll"
#r ".railrisk/Plotly.NET.CSharp.dll"

await RailRisk.Notebook.LoadAsync();

/// <summary>Shows a sentence with computed numbers in it, such as Say($"The mortality is {result.Mortality.ToPercent()}.").</summary>
void Say(FormattableString sentence) => new RailRisk.Remark(sentence).Display();
