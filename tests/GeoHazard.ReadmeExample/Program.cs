using GeoHazard.IO.Dems;
using GeoHazard.IO.Results;
using GeoHazard.IO.Shaking;
using GeoHazard.Reports.Risk;

var options = new RiskOptions(new DemFiles("data-samples/hill-town/new.tif"), ShakingInput.Quake(35.57, 139.82, depthKm: 10, magnitude: 7.0));
ResultSummary summary = RiskJob.Run(options, new OutputOptions("risk"));
Console.WriteLine($"{summary.Json["classes"]![4]!["percent"]} % of the town is in the highest class.");
