#include <wx/string.h>

#include <algorithm>
#include <map>
#include <stdexcept>

// The clearance of each net of a board, by the class that the net is in.
class NetClasses {
 public:
  explicit NetClasses(unsigned short fallback) : m_fallback(fallback) {}

  void Define(const wxString& name, unsigned short clearance) {
    if (name.empty()) throw std::invalid_argument("a class needs a name");
    m_classes[name] = clearance;
  }

  bool Assign(const wxString& net, const wxString& name) {
    if (!m_classes.count(name)) return false;
    m_nets[net] = name;
    return true;
  }

  void Rename(const wxString& from, const wxString& to) {
    const auto found = m_classes.find(from);
    if (found == m_classes.end()) throw std::out_of_range("no such class");
    if (to.empty() || m_classes.count(to)) throw std::invalid_argument("the name is not free");
    m_classes[to] = found->second;
    m_classes.erase(found);
    for (auto& net : m_nets)
      if (net.second == from) net.second = to;
  }

  bool Remove(const wxString& name) {
    for (auto net = m_nets.begin(); net != m_nets.end();)
      net = net->second == name ? m_nets.erase(net) : std::next(net);
    return m_classes.erase(name) > 0;
  }

  int GetClearance(const wxString& net) const {
    const auto found = m_nets.find(net);
    return found == m_nets.end() ? m_fallback : m_classes.at(found->second);
  }

  int GetClearance(const wxString& net, const wxString& other) const {
    return net == other ? 0 : std::max(GetClearance(net), GetClearance(other));
  }

  unsigned GetClassCount() const { return static_cast<unsigned>(m_classes.size()); }

 private:
  int m_fallback;
  std::map<wxString, int> m_classes;
  std::map<wxString, wxString> m_nets;
};
