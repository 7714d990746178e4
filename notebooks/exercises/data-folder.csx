// A lesson and its solutions run in different folders, and load the same checks.
string InData(string file) => (System.IO.File.Exists("setup.csx") ? "../data/" : "../../data/") + file;
