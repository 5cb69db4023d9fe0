#include <wx/string.h>

#include <deque>

// Cuts what a serial port delivers into sentences that start with '$' and end with a line feed.
class SentenceReader {
 public:
  explicit SentenceReader(unsigned char longest) : m_longest(longest) {}

  void Feed(const wxString& piece) {
    for (wxUniChar c : piece) {
      if (c == '$') {
        if (m_inside) ++m_dropped;
        m_inside = true;
        m_body.clear();
      } else if (!m_inside || c == '\r') {
        continue;
      } else if (c == '\n') {
        Finish();
      } else if (m_body.length() == m_longest) {
        ++m_dropped;
        m_inside = false;
      } else {
        m_body += c;
      }
    }
  }

  bool Next(wxString& sentence) {
    if (m_ready.empty()) return false;
    sentence = m_ready.front();
    m_ready.pop_front();
    return true;
  }

  // The line went quiet, so what has come counts as a whole sentence.
  void Timeout() {
    if (m_inside) Finish();
  }

  void Reopen() {
    m_inside = false;
    m_ready.clear();
  }

  unsigned GetWaiting() const { return static_cast<unsigned>(m_ready.size()); }
  unsigned GetDropped() const { return m_dropped; }

 private:
  void Finish() {
    m_inside = false;
    if (m_body.empty()) return;
    if (m_ready.size() == 4) {
      m_ready.pop_front();
      ++m_dropped;
    }
    m_ready.push_back(m_body);
  }

  size_t m_longest;
  bool m_inside = false;
  unsigned m_dropped = 0;
  wxString m_body;
  std::deque<wxString> m_ready;
};
