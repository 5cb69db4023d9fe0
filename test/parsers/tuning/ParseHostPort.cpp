struct Server {
  wxString host;
  long port;
};

std::optional<Server> ParseHostPort(const wxString& text) {
  Server server{text, 21};
  if (server.host.StartsWith("sftp://")) {
    server.host.Remove(0, 7);
    server.port = 22;
  }
  wxString rest = server.host.AfterLast('@');
  wxString port;
  if (rest.StartsWith("[")) {
    server.host = rest.Mid(1).BeforeFirst(']');
    const wxString after = rest.AfterFirst(']');
    if (!rest.Contains("]") || (!after.empty() && !after.StartsWith(":", &port))) {
      return std::nullopt;
    }
  } else if (rest.Freq(':') > 1) {
    server.host = rest;
  } else {
    server.host = rest.BeforeFirst(':', &port);
  }
  if (!port.empty() && (!port.ToLong(&server.port) || server.port < 1 || server.port > 65535)) {
    return std::nullopt;
  }
  if (server.host.empty()) {
    return std::nullopt;
  }
  server.host.MakeLower();
  return server;
}
