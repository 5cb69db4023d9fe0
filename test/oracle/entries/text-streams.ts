// `reader` reads `input`, `writer` writes `output`, and `file` is a wxTextFile. Each is made with `conv`.
import { entry } from "../entry.js";

/** An entry whose C++, unless it is given, is its JavaScript with `->`. */
const throughPointer = (js: string, cpp = js.replace(".", "->"), need?: string) => entry(js, { cpp, need });
const words = (all: string) => all.split(" ");

export const startReading = throughPointer(
  "void (reader = new wxTextInputStream((input = new wxMemoryInputStream(bytes)), str, conv))",
  "startReading(bytes, str, *conv)",
);
export const startPlainly = throughPointer(
  "void (input = (reader = new wxTextInputStream(bytes)).GetInputStream())",
  'startReading(bytes, " \\t", wxConvAuto())',
);
export const readLine = throughPointer("reader.ReadLine()");
export const inputState = throughPointer(
  "[[input.Eof(), input.IsOk()], [input.GetLastError(), input.TellI()]]",
  "pair(pair(input->Eof(), input->IsOk()), pair(int(input->GetLastError()), int(input->TellI())))",
);
export const allLines = throughPointer(
  "((all) => { while (input.IsOk()) all.push(reader.ReadLine()); return all; })([])",
  "std::vector<wxString> all; while (input->IsOk()) all.push_back(reader->ReadLine()); return list(all.begin(), all.end());",
);

const integer = (call: string) => `stopsAtAssertion = base != 0 && (base < 2 || base > 36); return ${call};`;

export const reading = [
  readLine,
  ...["ReadWord()", "ReadDouble()", "GetStringSeparators()", "SetStringSeparators(str)"].map((call) =>
    throughPointer(`reader.${call}`),
  ),
  throughPointer("reader.GetChar()", "wxUniChar(reader->GetChar())"),
  ...words("8 8S 16 16S 32 32S").map((size) =>
    throughPointer(`reader.Read${size}(base)`, integer(`double(reader->Read${size}(base))`)),
  ),
  ...words("64 64S").map((size) =>
    throughPointer(`reader.Read${size}(base)`, integer(`bigint(reader->Read${size}(base))`)),
  ),
];

export const startWriting = throughPointer(
  "void (writer = new wxTextOutputStream((output = new wxMemoryOutputStream()), option, conv))",
  "startWriting(wxEOL(option), *conv)",
);
export const written = throughPointer("writer.GetOutputStream().toBuffer()", "bytesOf(*output)");

export const writing = [
  ...["WriteString(s)", "WriteDouble(real)", "Flush()"].map((call) => throughPointer(`writer.${call}`)),
  ...words("8 16 32 64").map((size) => throughPointer(`writer.Write${size}(safe)`)),
  throughPointer("void writer.PutChar(letter)", "writer->PutChar(wxChar(letter.GetValue()));"),
  throughPointer("void writer.push(s, code, endl)", "stopsAtAssertion = true; *writer << s << code << endl;"),
  throughPointer("void endl(writer)", "endl(*writer);"),
  throughPointer("writer.SetMode(option)", "writer->SetMode(wxEOL(option))"),
  throughPointer("writer.GetMode()", "int(writer->GetMode())"),
  ...["TellO", "GetLength"].map((name) => throughPointer(`output.${name}()`, `int(output->${name}())`)),
  throughPointer(
    "into(Uint8Array, few, (dst) => output.CopyTo(dst))",
    "std::string out(few, 1); const size_t size = output->CopyTo(out.data(), few); return pair(size, out);",
  ),
];

export const open = throughPointer("void (file = new wxTextFile(bytes, conv))", "openFile(bytes, *conv)");
export const openPlainly = throughPointer("void (file = new wxTextFile(bytes))", "openFile(bytes, wxConvAuto())");
export const fileLines = throughPointer(
  "[...file]",
  "std::vector<wxString> all; for (size_t n = 0; n < file->GetLineCount(); ++n) all.push_back((*file)[n]); return list(all.begin(), all.end());",
);

const IS_LINE = "few < file->GetLineCount()";

export const lines = [
  fileLines,
  ...words("GetLineCount GetCurrentLine Eof GetFirstLine GetLastLine").map((name) => throughPointer(`file.${name}()`)),
  throughPointer("file.GetLine(few)", undefined, IS_LINE),
  throughPointer("file.GetLineType(few)", "int(file->GetLineType(few))", IS_LINE),
  throughPointer("file.GuessType()", "int(file->GuessType())"),
  throughPointer("file.GoToLine(few)"),
  throughPointer("file.GetNextLine()", undefined, "file->GetCurrentLine() + 1 <= file->GetLineCount()"),
  throughPointer("file.GetPrevLine()", undefined, "file->GetCurrentLine() - 1 < file->GetLineCount()"),
  throughPointer("wxTextBuffer.Translate(s)", "wxTextBuffer::Translate(s)"),
  throughPointer("wxTextBuffer.Translate(s, option)", "wxTextBuffer::Translate(s, wxTextFileType(option))"),
  throughPointer(
    "wxTextBuffer.GetEOL(option + flag)",
    "js(wxString(wxTextBuffer::GetEOL(wxTextFileType(option + flag))))",
  ),
];
