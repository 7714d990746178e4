using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace RailRisk.Tests;

/// <summary>A real Slurm of one node, on loopback, with its own key and folders. It needs root.</summary>
internal sealed class Cluster : IDisposable
{
    private readonly Scratch home = new();
    private readonly List<Process> daemons = [];

    public Cluster()
    {
        string key = home.Write(
            "munge.key",
            System.Security.Cryptography.RandomNumberGenerator.GetBytes(128)
        );
        Repository.Run(".", "chmod", "600", key).Succeeded();
        Repository.Run(".", "chmod", "755", home.Folder).Succeeded();
        home.Write("cgroup.conf", "CgroupPlugin=cgroup/v1\n");
        home.Write(
            "slurm.conf",
            $"""
            ClusterName=test
            SlurmctldHost={Dns.GetHostName().Split('.')[0]}(127.0.0.1)
            SlurmctldPort={FreePort()}
            SlurmdPort={FreePort()}
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            SlurmUser=root
            AuthInfo=socket={home.PathOf("munge.socket")}
            StateSaveLocation={home.PathOf("state")}
            SlurmdSpoolDir={home.PathOf("spool")}
            SlurmctldPidFile={home.PathOf("slurmctld.pid")}
            SlurmdPidFile={home.PathOf("slurmd.pid")}
            SlurmctldLogFile={home.PathOf("slurmctld.log")}
            SlurmdLogFile={home.PathOf("slurmd.log")}
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            JobAcctGatherType=jobacct_gather/none
            MpiDefault=none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            ReturnToService=2
            NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
            PartitionName=main Nodes=ALL Default=YES State=UP

            """
        );
        Start(
            "/usr/sbin/munged",
            "--foreground",
            "--force",
            $"--key-file={key}",
            $"--socket={home.PathOf("munge.socket")}",
            $"--pid-file={home.PathOf("munge.pid")}",
            $"--seed-file={home.PathOf("munge.seed")}"
        );
        Await(() => Path.Exists(home.PathOf("munge.socket")));
        Start("/usr/sbin/slurmctld", "-D");
        Start("/usr/sbin/slurmd", "-D", "-N", "localhost");
        Await(() =>
            Repository.Run(".", Variable, "sinfo", "--noheader", "--format=%t").Output.Trim() == "idle"
        );
    }

    /// <summary>Points a program at this cluster.</summary>
    public string Variable => $"SLURM_CONF={home.PathOf("slurm.conf")}";

    public void Dispose()
    {
        foreach (Process daemon in daemons.AsEnumerable().Reverse())
        {
            daemon.Kill(entireProcessTree: true);
            daemon.WaitForExit();
            daemon.Dispose();
        }

        home.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private void Await(Func<bool> isReady)
    {
        for (var clock = Stopwatch.StartNew(); !isReady(); Thread.Sleep(200))
        {
            if (clock.Elapsed > TimeSpan.FromMinutes(1))
            {
                string logs = string.Concat(
                    Directory.GetFiles(home.Folder, "*.log").Select(File.ReadAllText)
                );
                Dispose();
                throw new TimeoutException($"Slurm did not start.\n{logs}");
            }
        }
    }

    private void Start(params string[] command)
    {
        Process daemon = Repository.Start(home.Folder, [Variable, .. command]);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
        daemons.Add(daemon);
    }
}
