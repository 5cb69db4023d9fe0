#pragma once

// Each topic adds its wx calls to the table.
namespace wxstring {

class Table;

void addResidents(Table& table);
void addConstruction(Table& table);
void addCharacters(Table& table);
void addEditing(Table& table);
void addParts(Table& table);
void addSearch(Table& table);
void addNumbers(Table& table);
void addOutput(Table& table);
void addStdEditing(Table& table);
void addStdSearch(Table& table);
void addWriteBuffers(Table& table);
void addConverters(Table& table);
void addRecoder(Table& table);
void addLocale(Table& table);
void addPrintf(Table& table);
void addTokenizer(Table& table);
void addLists(Table& table);
void addIterators(Table& table);
void addUiLocale(Table& table);
void addNumberFormatter(Table& table);
void addCrt(Table& table);
void addBinary(Table& table);
void addFileNames(Table& table);
void addTextStreams(Table& table);
void addTextFile(Table& table);
void addConfig(Table& table);

}  // namespace wxstring
