/* A server on loopback for the clients' test. It prints its HTTP port and its DNS port.
 *
 * An HTTP request gets its own Host line as the body, and a DNS query gets itself as the answer. */

#include <netinet/in.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "check.h"

enum { IDLE_MILLISECONDS = 300000, DNS_HEADER_BYTES = 12, DNS_RESPONSE_BIT = 0x80 };

static int open_port(int type) {
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  int port = socket(AF_INET, type, 0);
  CHECK(bind(port, (struct sockaddr *)&address, size) == 0);
  CHECK(type != SOCK_STREAM || listen(port, 4) == 0);
  CHECK(getsockname(port, (struct sockaddr *)&address, &size) == 0);
  printf("%d ", ntohs(address.sin_port));
  return port;
}

static void answer_http(int listener) {
  char line[1024], host[1024] = "";
  FILE *client = fdopen(accept(listener, NULL, NULL), "r");
  CHECK(client);
  while (fgets(line, sizeof line, client) && line[0] != '\r') sscanf(line, "Host: %1023s", host);
  dprintf(fileno(client), "HTTP/1.0 200 OK\r\n\r\n%s\n", host);
  fclose(client);
}

static void answer_dns(int port) {
  unsigned char message[1024];
  struct sockaddr_in client;
  socklen_t size = sizeof client;
  ssize_t length = recvfrom(port, message, sizeof message, 0, (struct sockaddr *)&client, &size);
  CHECK(length >= DNS_HEADER_BYTES);
  message[2] |= DNS_RESPONSE_BIT;
  sendto(port, message, (size_t)length, 0, (struct sockaddr *)&client, size);
}

int main(void) {
  int http = open_port(SOCK_STREAM), dns = open_port(SOCK_DGRAM);
  struct pollfd ports[] = {{.fd = http, .events = POLLIN}, {.fd = dns, .events = POLLIN}};
  puts("");
  fflush(stdout);
  while (poll(ports, 2, IDLE_MILLISECONDS) > 0) {
    if (ports[0].revents) answer_http(http);
    if (ports[1].revents) answer_dns(dns);
  }
  return 0;
}
