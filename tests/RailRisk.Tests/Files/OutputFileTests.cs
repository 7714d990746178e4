namespace RailRisk.Tests;

public class OutputFileTests
{
    [Fact]
    public void Our_own_file_is_replaced_until_someone_edits_it()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("new/page.html");
        OutputFile.Write(path, "first");
        OutputFile.Write(path, "second");
        Assert.Equal("second", File.ReadAllText(path));

        File.AppendAllText(path, " and my notes");
        Assert.Throws<InvalidInputException>(() => OutputFile.Write(path, "third"));
        Assert.Equal("second and my notes", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.PathOf("new")));
    }
}
