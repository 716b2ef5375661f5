// peak_memory COMMAND...: runs a command, and prints its peak resident memory in MiB as the last line.
// A child's peak starts from its parent's size, so a large parent such as Deno cannot measure this itself.

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
  if (argc < 2) return 2;
  pid_t child = fork();
  if (child == 0) {
    execvp(argv[1], argv + 1);
    perror(argv[1]);
    return 127;
  }
  int status;
  struct rusage usage;
  if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) return 1;
  printf("\n%f\n", usage.ru_maxrss / 1024.0);
}
