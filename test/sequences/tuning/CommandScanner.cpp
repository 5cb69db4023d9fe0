#include <wx/string.h>

#include <stdexcept>
#include <vector>

// Splits the input of a console into words as it arrives. The last three can be read again.
class CommandScanner {
 public:
  explicit CommandScanner(const wxString& separators) : separators_(separators + " \n") {}

  void Feed(const wxString& text) {
    input_ = input_.Mid(at_) + text;
    at_ = 0;
  }

  wxString Next() {
    wxString word;
    if (!pending_.empty()) {
      word = pending_.back();
      pending_.pop_back();
    } else {
      while (at_ < input_.length() && IsSeparator(at_)) ++at_;
      while (at_ < input_.length() && !IsSeparator(at_)) word += input_[at_++];
    }
    if (word.empty()) return word;
    read_.push_back(word);
    if (read_.size() > 3) read_.erase(read_.begin());
    return word;
  }

  void PushBack(const wxString& word) {
    if (word.empty()) throw std::invalid_argument("a word cannot be empty");
    pending_.push_back(word);
  }

  bool Unread() {
    if (read_.empty()) return false;
    pending_.push_back(read_.back());
    read_.pop_back();
    return true;
  }

  void Reset() {
    input_.clear();
    at_ = 0;
    pending_.clear();
    read_.clear();
  }

  wxString GetRest() const { return input_.Mid(at_); }

 private:
  bool IsSeparator(size_t at) const { return separators_.find(input_[at]) != wxString::npos; }

  wxString separators_, input_;
  size_t at_ = 0;
  std::vector<wxString> pending_, read_;
};
