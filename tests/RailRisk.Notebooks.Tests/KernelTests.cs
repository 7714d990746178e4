using System.Text.Json.Nodes;

namespace RailRisk.Tests;

/// <summary>RailRisk's own kernel, as Jupyter meets it.</summary>
public sealed class KernelTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [NeedsFact("/usr/lib/python3/dist-packages/jupyter_kernel_test")]
    public void It_conforms_and_stops_and_completes_and_explains()
    {
        string data = Register();
        Outcome outcome = Repository
            .Run(
                Notebooks.Folder,
                $"JUPYTER_DATA_DIR={data}",
                "/usr/bin/python3",
                Repository.PathOf("tests/fixtures/jupyter/kernel_checks.py"),
                "-v"
            )
            .Succeeded();
        Assert.Matches(@"test_execute_stdout .* ok\n", outcome.Error);
        Assert.Matches(@"test_stop_ends_work_and_keeps_variables .* ok\n", outcome.Error);
    }

    [Fact]
    public void It_is_registered_with_no_Jupyter_and_under_a_Korean_name()
    {
        string data = Register();
        Assert.All(["railrisk", ".net-csharp"], name =>
        {
            JsonNode kernel = JsonNode.Parse(File.ReadAllText($"{data}/kernels/{name}/kernel.json"))!;
            Assert.True(File.Exists((string?)kernel["argv"]![0]));
            Assert.Equal("message", (string?)kernel["interrupt_mode"]);
        });
    }

    [Theory]
    [InlineData("192.0.2.1", "secret", "loopback")]
    [InlineData("127.0.0.1", "", "key")]
    public void It_serves_only_signed_messages_on_loopback(string address, string key, string cause)
    {
        string connection = scratch.Write(
            "connection.json",
            $$"""
            { "ip": "{{address}}", "key": "{{key}}", "transport": "tcp", "signature_scheme": "hmac-sha256",
              "shell_port": 0, "iopub_port": 0, "stdin_port": 0, "control_port": 0, "hb_port": 0 }
            """
        );
        Outcome outcome = Notebooks.RailRisk(scratch.Folder, "kernel", connection);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    /// <summary>Gives Jupyter's data folder.</summary>
    private string Register()
    {
        string home = scratch.PathOf("사용자 1");
        Directory.CreateDirectory(home);
        Repository
            .Run(
                Repository.Root,
                $"PATH={scratch.Folder}",
                $"XDG_DATA_HOME={home}",
                $"JUPYTER_DATA_DIR={home}/jupyter",
                "dotnet",
                Repository.Command,
                "lab",
                "--register-only"
            )
            .Succeeded();
        return $"{home}/jupyter";
    }
}
