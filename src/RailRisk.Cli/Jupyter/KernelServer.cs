using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using NetMQ;
using NetMQ.Sockets;

namespace RailRisk.Cli;

/// <summary>
/// The sockets of a Jupyter kernel. One thread owns them all, and cells run on another, so that Stop is heard
/// while a cell runs.
/// </summary>
internal sealed class KernelServer(Connection connection) : IDisposable
{
    private readonly RouterSocket shell = new();
    private readonly RouterSocket control = new();
    private readonly RouterSocket input = new();
    private readonly PublisherSocket news = new() { Options = { SendHighWatermark = 0 } };
    private readonly ResponseSocket heartbeat = new();
    private readonly NetMQQueue<(NetMQSocket Socket, byte[][] Frames)> outbox = new();
    private readonly Channel<Message> requests = Channel.CreateUnbounded<Message>();
    private readonly NetMQPoller poller = [];

    /// <summary>Serves until Jupyter shuts the kernel down.</summary>
    public void Run()
    {
        shell.Bind(connection.AddressOf("shell"));
        control.Bind(connection.AddressOf("control"));
        input.Bind(connection.AddressOf("stdin"));
        news.Bind(connection.AddressOf("iopub"));
        heartbeat.Bind(connection.AddressOf("hb"));

        var session = new KernelSession(message => Post(news, message));
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = true;
            session.Interrupt();
        });
        shell.ReceiveReady += (_, _) => Receive(shell, session);
        control.ReceiveReady += (_, _) => Receive(control, session);
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartBytes(heartbeat.ReceiveMultipartBytes());
        outbox.ReceiveReady += (_, _) =>
        {
            while (outbox.TryDequeue(out var letter, TimeSpan.Zero))
            {
                letter.Socket.SendMultipartBytes(letter.Frames);
            }
        };
        Array.ForEach<ISocketPollable>([shell, control, heartbeat, outbox], poller.Add);
        _ = Task.Run(() => AnswerInTurnAsync(session));
        poller.Run();
    }

    public void Dispose() =>
        Array.ForEach<IDisposable>([poller, shell, control, input, news, heartbeat, outbox], part =>
            part.Dispose()
        );

    private void Receive(RouterSocket socket, KernelSession session)
    {
        if (Message.Decode(socket.ReceiveMultipartBytes(), connection.Key) is not { } request)
        {
            return;
        }

        if (request.Type == "shutdown_request")
        {
            var reply = new JsonObject { ["status"] = "ok", ["restart"] = request.Text("restart") == "true" };
            socket.SendMultipartBytes(request.Reply(reply).Encode(connection.Key));
            poller.StopAsync();
        }
        else if (request.Type == "interrupt_request")
        {
            session.Interrupt();
            Post(socket, request.Reply(new() { ["status"] = "ok" }));
        }
        else if (socket == shell)
        {
            requests.Writer.TryWrite(request);
        }
        else if (request.Type == "kernel_info_request")
        {
            Announce(request, "busy");
            Post(control, request.Reply(KernelSession.Description()));
            Announce(request, "idle");
        }
    }

    private async Task AnswerInTurnAsync(KernelSession session)
    {
        // The cells that wait behind one that fails are not run.
        int toAbort = 0;
        await foreach (Message request in requests.Reader.ReadAllAsync())
        {
            bool isCell = request.Type == "execute_request";
            bool isAborted = toAbort-- > 0 && isCell;
            Announce(request, "busy");
            JsonObject reply = isAborted
                ? new() { ["status"] = "aborted" }
                : await session.AnswerAsync(request);
            if (isCell && Cell.TextOf(reply["status"]) == "error" && request.Text("stop_on_error") != "false")
            {
                toAbort = requests.Reader.Count;
            }

            Post(shell, request.Reply(reply));
            Announce(request, "idle");
        }
    }

    private void Announce(Message request, string state) =>
        Post(news, request.News("status", new() { ["execution_state"] = state }));

    private void Post(NetMQSocket socket, Message message) =>
        outbox.Enqueue((socket, message.Encode(connection.Key)));
}
