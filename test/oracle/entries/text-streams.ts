// `reader` reads `input`, `writer` writes `output`, and `file` is a wxTextFile. Each is made with `conv`.
import { entry } from "../entry.js";

const as = (js: string, cpp = js.replace(".", "->"), need?: string) => entry(js, { cpp, need });
const words = (all: string) => all.split(" ");

export const startReading = as(
  "void (reader = new wxTextInputStream((input = new wxMemoryInputStream(bytes)), str, conv))",
  "startReading(bytes, str, *conv)",
);
export const startPlainly = as(
  "void (input = (reader = new wxTextInputStream(bytes)).GetInputStream())",
  'startReading(bytes, " \\t", wxConvAuto())',
);
export const readLine = as("reader.ReadLine()");
export const inputState = as(
  "[[input.Eof(), input.IsOk()], [input.GetLastError(), input.TellI()]]",
  "pair(pair(input->Eof(), input->IsOk()), pair(int(input->GetLastError()), int(input->TellI())))",
);
export const allLines = as(
  "((all) => { while (input.IsOk()) all.push(reader.ReadLine()); return all; })([])",
  "std::vector<wxString> all; while (input->IsOk()) all.push_back(reader->ReadLine()); return list(all.begin(), all.end());",
);

const integer = (call: string) => `stopsAtAssertion = base != 0 && (base < 2 || base > 36); return ${call};`;

export const reading = [
  readLine,
  ...["ReadWord()", "ReadDouble()", "GetStringSeparators()", "SetStringSeparators(str)"].map((call) =>
    as(`reader.${call}`),
  ),
  as("reader.GetChar()", "wxUniChar(reader->GetChar())"),
  ...words("8 8S 16 16S 32 32S").map((size) =>
    as(`reader.Read${size}(base)`, integer(`double(reader->Read${size}(base))`)),
  ),
  ...words("64 64S").map((size) => as(`reader.Read${size}(base)`, integer(`bigint(reader->Read${size}(base))`))),
];

export const startWriting = as(
  "void (writer = new wxTextOutputStream((output = new wxMemoryOutputStream()), option, conv))",
  "startWriting(wxEOL(option), *conv)",
);
export const written = as("writer.GetOutputStream().toBuffer()", "bytesOf(*output)");

export const writing = [
  ...["WriteString(s)", "WriteDouble(real)", "Flush()"].map((call) => as(`writer.${call}`)),
  ...words("8 16 32 64").map((size) => as(`writer.Write${size}(safe)`)),
  as("void writer.PutChar(letter)", "writer->PutChar(wxChar(letter.GetValue()));"),
  as("void writer.push(s, code, endl)", "stopsAtAssertion = true; *writer << s << code << endl;"),
  as("void endl(writer)", "endl(*writer);"),
  as("writer.SetMode(option)", "writer->SetMode(wxEOL(option))"),
  as("writer.GetMode()", "int(writer->GetMode())"),
  ...["TellO", "GetLength"].map((name) => as(`output.${name}()`, `int(output->${name}())`)),
  as(
    "into(Uint8Array, few, (dst) => output.CopyTo(dst))",
    "std::string out(few, 1); const size_t size = output->CopyTo(out.data(), few); return pair(size, out);",
  ),
];

export const open = as("void (file = new wxTextFile(bytes, conv))", "openFile(bytes, *conv)");
export const openPlainly = as("void (file = new wxTextFile(bytes))", "openFile(bytes, wxConvAuto())");
export const fileLines = as(
  "[...file]",
  "std::vector<wxString> all; for (size_t n = 0; n < file->GetLineCount(); ++n) all.push_back((*file)[n]); return list(all.begin(), all.end());",
);

const IS_LINE = "few < file->GetLineCount()";

export const lines = [
  fileLines,
  ...words("GetLineCount GetCurrentLine Eof GetFirstLine GetLastLine").map((name) => as(`file.${name}()`)),
  as("file.GetLine(few)", undefined, IS_LINE),
  as("file.GetLineType(few)", "int(file->GetLineType(few))", IS_LINE),
  as("file.GuessType()", "int(file->GuessType())"),
  as("file.GoToLine(few)"),
  as("file.GetNextLine()", undefined, "file->GetCurrentLine() + 1 <= file->GetLineCount()"),
  as("file.GetPrevLine()", undefined, "file->GetCurrentLine() - 1 < file->GetLineCount()"),
  as("wxTextBuffer.Translate(s)", "wxTextBuffer::Translate(s)"),
  as("wxTextBuffer.Translate(s, option)", "wxTextBuffer::Translate(s, wxTextFileType(option))"),
  as("wxTextBuffer.GetEOL(option + flag)", "js(wxString(wxTextBuffer::GetEOL(wxTextFileType(option + flag))))"),
];
