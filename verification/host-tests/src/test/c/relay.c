/*
 * A java.exe for the tests under Wine, where there is no Windows JVM. It passes its standard
 * streams to the test's loopback port, behind which the Linux worker runs.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <winsock2.h>

static SOCKET worker;

static DWORD WINAPI pass_requests(void *unused) {
  (void)unused;
  static char bytes[1 << 16];
  DWORD count;
  while (ReadFile(GetStdHandle(STD_INPUT_HANDLE), bytes, sizeof bytes, &count, NULL) && count > 0) {
    send(worker, bytes, (int)count, 0);
  }
  ExitProcess(0);
}

static void pass_replies(void) {
  static char bytes[1 << 16];
  DWORD written;
  for (int count; (count = recv(worker, bytes, sizeof bytes, 0)) > 0;) {
    WriteFile(GetStdHandle(STD_OUTPUT_HANDLE), bytes, (DWORD)count, &written, NULL);
  }
}

/* The argument file is opened as Java would, which shows the working directory to be right. */
static int send_options(const char *argument) {
  char options[4096];
  FILE *file = argument[0] == '@' ? fopen(argument + 1, "rb") : NULL;
  int size = file ? (int)fread(options, 1, sizeof options - 1, file) : 0;
  options[size] = '\0';
  return file && fclose(file) == 0 && send(worker, options, size + 1, 0) == size + 1;
}

int main(int count, char **arguments) {
  const char *fault = getenv("RELAY_FAULT");
  if (fault && strcmp(fault, "hang") == 0) {
    Sleep(INFINITE);
  }
  if (fault || count != 2 || getenv("JAVA_TOOL_OPTIONS")) {
    fputs("the relay fails", stderr);
    return 1;
  }
  WSADATA sockets;
  WSAStartup(MAKEWORD(2, 2), &sockets);
  struct sockaddr_in test = {.sin_family = AF_INET,
                             .sin_port = htons((u_short)atoi(getenv("RELAY_PORT"))),
                             .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
  BOOL yes = TRUE;
  worker = socket(AF_INET, SOCK_STREAM, 0);
  setsockopt(worker, IPPROTO_TCP, TCP_NODELAY, (const char *)&yes, sizeof yes);
  if (connect(worker, (struct sockaddr *)&test, sizeof test) != 0 || !send_options(arguments[1])) {
    return 1;
  }
  CreateThread(NULL, 0, pass_requests, NULL, 0, NULL);
  pass_replies();
  return 0;
}
