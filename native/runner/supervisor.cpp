// The program's main process. It takes requests from Node and runs none of the user's functions: a worker does, which
// it watches, and replaces with a fork when it has crashed, hung or grown too large. It ends when Node's end closes.
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wx/app.h>
#ifdef __linux__
#include <sys/prctl.h>
#elif defined(__APPLE__)
#include <libproc.h>
#endif

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <optional>

#include "batch.h"
#include "confinement.h"
#include "elsewhere.h"
#include "loans.h"
#include "unlinked.h"
#include "wire.h"

namespace wxstring_runner {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr int requestsFd = 3;
constexpr int answersFd = 4;
constexpr size_t mostMemory = size_t{1} << 30;
constexpr size_t mostPrinted = 1 << 16;
constexpr auto tick = 5ms;
// A brief time limit: of the processor, which load does not change, and in all.
constexpr auto briefWork = 10ms;
constexpr auto briefWait = 500ms;

// The user's static constructors run before main, where only a signal can watch them.
void watchStart(int /*signal*/) {
  static volatile sig_atomic_t secondsLeft = 30;
  pollfd requests{requestsFd, POLLIN, 0};
  if (--secondsLeft == 0 || (poll(&requests, 1, 0) > 0 && (requests.revents & POLLHUP) != 0)) _exit(1);
  alarm(1);
}

__attribute__((constructor(101))) void limitStart() {
  const rlimit noCore{};
  setrlimit(RLIMIT_CORE, &noCore);
  std::signal(SIGALRM, watchStart);
  alarm(1);
}

template <class Byte, class Transfer>
bool transferAll(Transfer transfer, int fd, Byte* data, size_t size) {
  while (size > 0) {
    const ssize_t done = transfer(fd, data, size);
    if (done < 0 && errno == EINTR) continue;
    if (done <= 0) return false;
    data += done;
    size -= done;
  }
  return true;
}

class Pipe {
 public:
  Pipe() {
    if (pipe(ends_.data()) != 0) _exit(1);
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() { close(ends_[0]), close(ends_[1]); }

  int reading() { return keepOnly(0); }
  int writing() { return keepOnly(1); }

 private:
  int keepOnly(int index) {
    if (ends_[1 - index] >= 0) close(std::exchange(ends_[1 - index], -1));
    return ends_[index];
  }

  std::array<int, 2> ends_{};
};

// A process, with all that it has started.
struct Worker {
  explicit Worker(Batch& batch) : pid(fork()) {
    if (pid < 0) _exit(1);
    setpgid(pid, pid);
    if (pid > 0) {
      fcntl(errors.reading(), F_SETFL, O_NONBLOCK);
      return;
    }
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    close(requestsFd);
    close(answersFd);
    dup2(errors.writing(), STDERR_FILENO);
    work(batch, start.reading(), finished.writing());
  }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker() { stop(); }

  // Gives its status, as from waitpid.
  int stop() {
    int status = 0;
    if (pid > 0 && kill(-pid, SIGKILL) <= 0) waitpid(std::exchange(pid, 0), &status, 0);
    return status;
  }

  [[nodiscard]] bool hasEnded() const {
    siginfo_t ending{};
    return waitid(P_PID, pid, &ending, WEXITED | WNOHANG | WNOWAIT) == 0 && ending.si_pid != 0;
  }

  // Zero where the system does not say.
  [[nodiscard]] size_t memory() const {
#ifdef __APPLE__
    proc_taskinfo task{};
    proc_pidinfo(pid, PROC_PIDTASKINFO, 0, &task, sizeof task);
    return task.pti_resident_size;
#else
    size_t pages = 0;
    std::ifstream("/proc/" + std::to_string(pid) + "/statm") >> pages >> pages;
    return pages * sysconf(_SC_PAGESIZE);
#endif
  }

  [[nodiscard]] std::chrono::nanoseconds processorTime() const {
    timespec time{};
#ifdef __linux__
    if (clockid_t clock{}; clock_getcpuclockid(pid, &clock) == 0) clock_gettime(clock, &time);
#endif
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
  }

  // Whether it runs, or waits only for a processor or the disk.
  [[nodiscard]] bool isBusy() const {
    std::string status;
    std::getline(std::ifstream("/proc/" + std::to_string(pid) + "/stat"), status);
    const size_t name = status.rfind(") ");
    return name != std::string::npos && (status[name + 2] == 'R' || status[name + 2] == 'D');
  }

  Pipe start;
  Pipe finished;
  Pipe errors;
  pid_t pid;
  bool hasAnswered = false;
};

class Supervisor {
 public:
  explicit Supervisor(Batch& batch) : batch_(batch) {}

  // False once Node has gone.
  bool serve() {
    uint32_t size = 0;
    if (!transferAll(::read, requestsFd, reinterpret_cast<char*>(&size), sizeof size)) return false;
    if (size > sizeof(Request) || !transferAll(::read, requestsFd, reinterpret_cast<char*>(&batch_.request), size))
      return false;
    batch_.progress = Progress{0, 0};
    printed_.clear();
    while (!batch_.isFinished()) {
      const uint32_t first = batch_.progress.load().answered;
      const bool isFresh = batch_.request.fresh == Fresh::each || (batch_.request.fresh == Fresh::first && first == 0);
      if (!worker_ || (isFresh && worker_->hasAnswered)) replaceWorker();
      const Ending ending = watch();
      if (ending == Ending::abandoned) return false;
      if (ending != Ending::finished) blame(ending, first);
    }
    const std::array<uint32_t, 2> sizes{batch_.progress.load().size, static_cast<uint32_t>(printed_.size())};
    return transferAll(::write, answersFd, reinterpret_cast<const char*>(sizes.data()), sizeof sizes) &&
           transferAll(::write, answersFd, batch_.answers.data(), sizes[0]) &&
           transferAll(::write, answersFd, printed_.data(), sizes[1]);
  }

 private:
  enum class Ending { finished, abandoned, death, hang, memory };

  void replaceWorker() {
    worker_.reset();
    Confinement::emptyScratchFolder();
    worker_.emplace(batch_);
  }

  // Keeps the end of what the worker has written to its standard error.
  void collectPrinted() {
    std::array<char, mostPrinted> piece;
    const ssize_t size = ::read(worker_->errors.reading(), piece.data(), piece.size());
    if (size > 0) printed_.append(piece.data(), size);
    if (printed_.size() > mostPrinted) printed_.erase(0, printed_.size() - mostPrinted);
  }

  // `waited` leaves out the time in which the worker had to wait for a processor, so that load makes no call a hang.
  [[nodiscard]] bool isOverdue(std::chrono::nanoseconds waited, std::chrono::nanoseconds worked) const {
    if (batch_.isReporting) return waited > 60s;
    // After a fault the answer is known.
    const bool isBrief = batch_.request.timeLimit == TimeLimit::brief || batch_.faultKind[0] != 0;
    if (isBrief && (worked > briefWork || waited > briefWait)) return true;
    return waited > std::chrono::milliseconds(batch_.request.milliseconds);
  }

  Ending watch() {
    Worker& worker = *worker_;
    char signal = 0;
    if (::write(worker.start.writing(), &signal, 1) != 1) return Ending::death;
    std::optional<Clock::time_point> lastLook;
    std::chrono::nanoseconds lastWork{};
    std::chrono::nanoseconds waited{};
    std::chrono::nanoseconds worked{};
    for (;;) {
      std::array<pollfd, 3> waits{
          {{requestsFd, POLLIN, 0}, {worker.finished.reading(), POLLIN, 0}, {worker.errors.reading(), POLLIN, 0}}};
      poll(waits.data(), waits.size(), tick.count());
      if (waits[0].revents != 0) return Ending::abandoned;
      if (waits[2].revents != 0) collectPrinted();
      if (waits[1].revents != 0 && ::read(waits[1].fd, &signal, 1) == 1) break;
      if (waits[1].revents != 0 || worker.hasEnded()) return Ending::death;
      const Clock::time_point now = Clock::now();
      const std::chrono::nanoseconds work = worker.processorTime();
      if (const uint32_t answered = batch_.progress.load().answered; !lastLook || answered != watched_) {
        watched_ = answered;
        waited = worked = {};
      } else {
        const std::chrono::nanoseconds passed = now - *lastLook;
        worked += work - lastWork;
        waited += worker.isBusy() ? std::min(work - lastWork, passed) : passed;
      }
      lastLook = now;
      lastWork = work;
      if (worker.memory() > mostMemory) return Ending::memory;
      if (isOverdue(waited, worked)) return Ending::hang;
    }
    worker.hasAnswered = true;
    return Ending::finished;
  }

  // Makes the worker's end the answer to the case that it was on.
  void blame(Ending ending, uint32_t first) {
    const int status = worker_->stop();
    collectPrinted();
    const Progress before = batch_.progress;
    // The memory may be what earlier calls have leaked, so only a new worker's first call is blamed for it.
    const bool isInnocent = (ending == Ending::memory && (worker_->hasAnswered || before.answered > first)) ||
                            (ending == Ending::hang && before.answered != watched_) || batch_.isFinished();
    worker_.reset();
    const bool hasRunAway = ending != Ending::death && !isInnocent && batch_.faultKind[0] == 0;
    if (hasRunAway && batch_.request.timeLimit == TimeLimit::briefAfterHang)
      batch_.request.timeLimit = TimeLimit::brief;
    // Whatever it printed must not be taken for the last words of the next worker.
    const std::string printed = std::exchange(printed_, "");
    if (!isInnocent) {
      if (batch_.assertion[0] != 0) ++batch_.sequels[batch_.assertionSlot].deaths;
      Writer out = batch_.writer();
      // The program has taken over the signal by which a call is judged.
      if (WIFSIGNALED(status) && WTERMSIG(status) == SIGSYS)
        out.failure("effect", "\nchange the system\na system call");
      else if (ending == Ending::death)
        out.failure("death", wordsFor(status) + '\n' + printed);
      else
        out.failure(ending == Ending::hang ? "hang" : "memory", "");
      batch_.finishCase(out);
    }
    batch_.faultKind[0] = 0;
    batch_.assertion[0] = 0;
    batch_.isReporting = false;
  }

  static std::string wordsFor(int status) {
    return WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "exit status " + std::to_string(WEXITSTATUS(status));
  }

  Batch& batch_;
  std::optional<Worker> worker_;
  std::string printed_;
  uint32_t watched_ = 0;
};

}  // namespace
}  // namespace wxstring_runner

// The arguments are the names of the fields that count.
int main(int count, char** arguments) try {
  using namespace wxstring_runner;
  chooseFields(arguments + 1, arguments + count);
  // Or wx would make the program's own application object.
  wxAppConsole::SetInitializerFunction(nullptr);
  std::signal(SIGPIPE, SIG_IGN);
  void* memory = mmap(nullptr, sizeof(Batch), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED || !initializeWx()) return 1;
  // lib/cpp/build only wants to know whether the program gets this far.
  if (std::getenv("WXSTRING_PROBE") != nullptr) _exit(0);
  // Or each worker would print again what the static constructors have.
  std::fflush(nullptr);
  alarm(0);
  std::signal(SIGALRM, SIG_DFL);
  hideMachine(false);
  {
    const Confinement confinement;
    const FileFolder folder;
    for (Supervisor supervisor(*static_cast<Batch*>(memory)); supervisor.serve();) {
    }
  }
  // The user's static destructors are not run, as they could hang.
  _exit(0);
} catch (...) {
  _exit(1);
}
