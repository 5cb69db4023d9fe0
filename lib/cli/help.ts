export const HELP = `Runs the real wxWidgets string code.

wxstring eval EXPRESSION [--locale NAME] [--build BUILD|all]
    Prints the value of a JavaScript expression. Every export is in scope, and
    constructors need no "new":  wxstring eval 'wxString("a").Matches("a*?")'

wxstring convert --from CHARSET|auto --to CHARSET [FILE] [-o FILE] [--bom]
                 [--build wchar|utf8]
    Converts text, from standard input to standard output by default. On a
    failure it writes nothing, and says where.

wxstring batch [FILE] [--build BUILD]
    Answers questions, one JSON line for each line read.

wxstring vectors CALL... [--count N] [--seed S] [--locale NAME] [--well-formed]
                 [--build BUILD]
    Prints N answered cases for each call (100, with seed 1, by default).

wxstring check --file FILE [--build BUILD]
    Runs stored cases again, and lists those whose answer differs.

wxstring check CALL... [--runs N] [--seed S] [--locale NAME] [--well-formed]
               [--timeout SECONDS] [--build BUILD] -- COMMAND [ARGUMENT...]
    Sends questions to a port in any language, and shrinks each difference.

wxstring info [--build BUILD]    Describes the build of wx.
wxstring build                   Compiles the binaries for this machine.
wxstring --help | --version

BUILD is wchar (the default), utf8, or windows, which needs Wine on Linux.
CALL is a name such as wxString.Matches or wxSplit.
The exit status is 0 for success, 1 when an expression or a conversion fails or
check finds a difference, and 2 for anything else.
`;
