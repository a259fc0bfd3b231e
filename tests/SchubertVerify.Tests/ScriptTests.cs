using System.Text.RegularExpressions;

namespace SchubertVerify.Tests;

/// <summary>The shell scripts need nothing that macOS lacks: it has BSD's tools and bash 3.2.</summary>
public class ScriptTests
{
    private static readonly Regex GnuOrNewBash = new(
        string.Join(
            '|',
            @"\breadlink +-",
            @"\b(realpath|nproc|tac|timeout|sha256sum|mapfile|readarray|coproc) ",
            @"\bgrep +(-\w+ +)*-\w*P",
            @"\bsed +(-\w+ +)*-\w*[irz]",
            @"\b(stat +-c|date +-d|mktemp +-p)",
            @"\b(declare|local) +-\w*[Agnlu]",
            @"\bglobstar\b|\bwait +-n|\[\[ +-v ",
            @"\$\{\w+(,|\^|@[A-Za-z]|\[-\d)",
            @"\|&|&>>|;;&"
        )
    );

    [Theory]
    [InlineData("self=$(readlink -f \"$self\")")]
    [InlineData("grep -o x | grep -oP 'a\\Kb'")]
    [InlineData("mapfile -t lines")]
    [InlineData("echo ${name,,}")]
    public void TheSearchKnowsWhatMacOSLacks(string line) => Assert.Matches(GnuOrNewBash, line);

    [Fact]
    public void NoScriptNeedsGnuToolsOrANewBash()
    {
        string[] folders = [".", "scripts", ".ci", "examples"];
        IEnumerable<string> files = folders.SelectMany(folder => Directory.GetFiles(Programs.InRepository(folder)));
        string[] scripts =
        [
            .. files.Where(file => File.ReadLines(file).FirstOrDefault() is "#!/usr/bin/env bash" or "#!/bin/sh"),
        ];
        Assert.Contains("schubert", scripts.Select(Path.GetFileName));
        foreach (string script in scripts)
        {
            IEnumerable<string> code = File.ReadLines(script).Where(line => !line.TrimStart().StartsWith('#'));
            Assert.All(code, line => Assert.DoesNotMatch(GnuOrNewBash, line));
        }
    }

    [Theory]
    [InlineData("clone/schubert")]
    [InlineData("bin/second")]
    [InlineData("cd bin; bash second")]
    public void TheLauncherFindsItsCloneThroughLinks(string command)
    {
        using var scratch = new Scratch();
        string setUp = $"""
            set -e
            mkdir -p bin tools clone/artifacts/bin
            cp '{Programs.InRepository("schubert")}' clone
            ln -s /bin/echo clone/artifacts/bin/schubert
            ln -s "$PWD/clone/schubert" 'first link'
            ln -s '../first link' bin/second
            printf '#!/bin/sh\n[ $# = 1 ] && exec %s "$1"\n' "$(command -v readlink)" >tools/readlink
            chmod +x tools/readlink
            PATH=$PWD/tools:$PATH
            """;
        Assert.Equal(new(0, "one two\n", ""), Programs.Shell($"{setUp}\n{command} one two", scratch.Folder));
    }

    [Theory]
    [InlineData("src/Project/launcher.c")]
    [InlineData("src/Project/Folder/report.css")]
    [InlineData("src/Project/Folder/Inner/Source.cs")]
    [InlineData("src/Project/Folder/Inner/deeper/still/table.txt")]
    public void TheLauncherBuildsOnlyAfterAChange(string source)
    {
        using var scratch = new Scratch();
        string script = $"""
            set -e
            mkdir -p scripts artifacts/bin src/Project/Folder/Inner/deeper/still src/Project/obj
            cp '{Programs.InRepository("schubert")}' .
            printf '#!/bin/sh\necho built\n' >scripts/build
            printf '#!/bin/sh\necho ran\n' >artifacts/bin/schubert
            chmod +x scripts/build artifacts/bin/schubert
            touch -t 200101010000 {source} artifacts/bin/schubert
            touch src/Project/obj/Generated.cs
            ./schubert
            touch {source}
            ./schubert
            """;
        Assert.Equal(["ran", "built", "ran"], Programs.Shell(script, scratch.Folder).Lines);
    }

    [Fact]
    public void EachMachineThatSharesACloneBuildsAndRunsItsOwnLevel()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "launcher",
            """
            #!/bin/sh
            [ "$1" = --processor-level ] && echo $LEVEL || exec artifacts/bin/$LEVEL/schubert
            """
        );
        scratch.Write(
            "build",
            """
            #!/bin/sh
            echo built $LEVEL
            mkdir -p artifacts/bin/$LEVEL
            printf '#!/bin/sh\necho ran %s\n' $LEVEL >artifacts/bin/$LEVEL/schubert
            cp launcher artifacts/bin/schubert
            chmod +x artifacts/bin/schubert artifacts/bin/$LEVEL/schubert
            """
        );
        string script = $"""
            set -e
            mkdir scripts && chmod +x build && mv build scripts
            cp '{Programs.InRepository("schubert")}' .
            touch -t 200101010000 Directory.Build.props
            for level in 4 3 4 3; do LEVEL=x86-64-v$level ./schubert; done
            """;
        Outcome outcome = Programs.Shell(script, scratch.Folder);
        Assert.Equal(
            ["built v4", "ran v4", "built v3", "ran v3", "ran v4", "ran v3"],
            outcome.Lines.Select(line => line.Replace("x86-64-", ""))
        );
        Assert.Contains("schubert: building", outcome.Error);
    }

    [Theory]
    [InlineData("E: Could not get lock /var/lib/apt/lists/lock", 0, "Waiting for another apt")]
    [InlineData("E: Unable to locate package", 1, "Unable to locate package")]
    public void InstallingWaitsForAptsLockAndForNothingElse(string firstError, int code, string said)
    {
        using var scratch = new Scratch();
        string script = $"""
            mkdir tools
            printf '#!/bin/sh\n[ -f tried ] && exit\ntouch tried\necho "{firstError}" >&2\nexit 100\n' >tools/apt-get
            printf '#!/bin/sh\nexec "$@"\n' >tools/sudo
            printf '#!/bin/sh\n' | tee tools/sleep >tools/dpkg-query
            chmod +x tools/*
            PATH=$PWD/tools:$PATH '{Programs.InRepository("scripts/need")}' some-package
            """;
        Outcome outcome = Programs.Shell(script, scratch.Folder);
        Assert.Equal(code, outcome.Code);
        Assert.Contains(said, outcome.Error);
    }

    [Fact]
    public void TheExampleDriverRefusesASignedPermutationOfSage()
    {
        const string Script = """
            import runpy
            class SignedPermutation:
                def __iter__(self): return iter([1, 3, -2])
                def reduced_word(self): return [2, 3]
            class Permutation(SignedPermutation):
                def __iter__(self): return iter([2, 1, 3])
            with runpy.run_path("examples/drive.py")["Schubert"]() as schubert:
                print(schubert.decide(Permutation(), Permutation(), target=[3, 1, 2])["verdict"])
                schubert.decide(SignedPermutation(), SignedPermutation(), type="B", product=True)
            """;
        Outcome outcome = Programs.Execute("python3", ["-c", Script]);
        Assert.Equal(["positive"], outcome.Lines);
        Assert.Contains("TypeError: give w.reduced_word()", outcome.Error);
    }
}
