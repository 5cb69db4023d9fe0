#include <stdexcept>
#include <vector>

class MemoryFile {
 public:
  unsigned Tell() const { return m_position; }
  unsigned GetLength() const { return static_cast<unsigned>(m_bytes.size()); }

  void Seek(unsigned short position) {
    if (position > m_bytes.size()) throw std::out_of_range("past the end");
    m_position = position;
  }

 protected:
  void Put(unsigned char byte) {
    if (m_position == m_bytes.size())
      m_bytes.push_back(byte);
    else
      m_bytes[m_position] = byte;
    ++m_position;
  }

  std::vector<unsigned char> m_bytes;
  unsigned m_position = 0;
};

// Nested chunks as in a sound file: a tag, a 16-bit size that is filled in at the end, and the body.
class ChunkFile : public MemoryFile {
 public:
  explicit ChunkFile(bool bigEndian) : m_bigEndian(bigEndian) {}

  void WriteWord(unsigned short word) {
    Put(m_bigEndian ? word >> 8 : word & 0xFF);
    Put(m_bigEndian ? word & 0xFF : word >> 8);
  }

  unsigned ReadWord() {
    if (m_position + 2 > m_bytes.size()) throw std::out_of_range("past the end");
    const unsigned first = m_bytes[m_position], second = m_bytes[m_position + 1];
    m_position += 2;
    return m_bigEndian ? first << 8 | second : second << 8 | first;
  }

  void BeginChunk(unsigned short tag) {
    m_position = GetLength();
    WriteWord(tag);
    WriteWord(0);
    m_open.push_back(m_position);
  }

  unsigned EndChunk() {
    if (m_open.empty()) throw std::logic_error("no chunk is open");
    const unsigned size = GetLength() - m_open.back();
    m_position = m_open.back() - 2;
    m_open.pop_back();
    WriteWord(static_cast<unsigned short>(size));
    m_position = GetLength();
    if (m_position % 2 != 0) Put(0);
    return size;
  }

 private:
  bool m_bigEndian;
  std::vector<unsigned> m_open;
};
