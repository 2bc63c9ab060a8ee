/*
 * The kernel's side of spidev and PIO, and the peripherals that rpi_ws281x drives, for LD_PRELOAD.
 *
 * The files that a Pi has under /dev, /sys and /proc are looked up in $FAKE_KERNEL. Whatever
 * would go out on a wire is appended, after a `struct record`, to that device's file.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/spi/spidev.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define MAX_FD 4096

struct record {
    double time_s;
    uint32_t rate; /* SPI: the clock that was asked for. PWM and PCM: the clock's divider. */
    uint32_t length;
    uint32_t mode; /* SPI: its mode. PWM and PCM: the DMA channel. */
    uint32_t bits;
};

static struct {
    enum { OTHER, SPIDEV, MAILBOX, PIO } kind;
    struct record settings;
    char name[32];
    uint32_t buffer_bytes; /* PIO's */
} files[MAX_FD];

static const char *in_root(char *buffer, const char *path, const char *suffix) {
    snprintf(buffer, PATH_MAX, "%s%s%s", getenv("FAKE_KERNEL"), path, suffix);
    return buffer;
}

static const char *redirect(char *buffer, const char *path) {
    static const char *const faked[] = {
        "/dev/spidev", "/dev/mem", "/dev/vcio", "/proc/cpuinfo", "/proc/cmdline",
        "/proc/device-tree", "/sys/module/spidev", "/dev/pio", NULL,
    };
    for (int i = 0; path && faked[i]; i++)
        if (!strncmp(path, faked[i], strlen(faked[i])))
            return in_root(buffer, path, "");
    return path;
}

static long read_number(const char *path, const char *suffix, long otherwise) {
    char buffer[PATH_MAX];
    FILE *file = REAL(fopen)(in_root(buffer, path, suffix), "r");
    if (file) {
        if (fscanf(file, "%ld", &otherwise) != 1) otherwise = 0;
        fclose(file);
    }
    return otherwise;
}

static void append(int fd, struct record record, const void *data) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    record.time_s = now.tv_sec + now.tv_nsec / 1e9;
    struct iovec parts[] = {{&record, sizeof record}, {(void *)data, record.length}};
    if (writev(fd, parts, 2) < 0) perror("fake kernel");
}

/* ---- The clock manager, DMA and PCM, as far as the library waits on them ---- */

#define BUS_TO_PHYSICAL(address) ((address) & ~0xC0000000u)
#define CLOCK_ENABLE (1 << 4)
#define CLOCK_BUSY (1 << 7)
#define DMA_ACTIVE 1
#define PCM_TX_EMPTY (1 << 21)
#define PWM_FIFO 0x7e20c018

static uint8_t *memory;
#define WORDS(address) ((volatile uint32_t *)(memory + (address)))

static void run_clock(volatile uint32_t *control) {
    uint32_t seen = *control;
    if ((seen & CLOCK_ENABLE) && !(seen & CLOCK_BUSY))
        __sync_bool_compare_and_swap(control, seen, seen | CLOCK_BUSY);
}

static void run_dma(uint32_t base, uint32_t number) {
    volatile uint32_t *channel = WORDS(base + 0x7000 + 0x100 * number);
    if (!(channel[0] & DMA_ACTIVE)) return;
    volatile uint32_t *block = WORDS(BUS_TO_PHYSICAL(channel[1]));
    int is_pwm = block[2] == PWM_FIFO;
    uint32_t divider = WORDS(base + (is_pwm ? 0x1010a4 : 0x10109c))[0] >> 12 & 0xfff;
    char buffer[PATH_MAX];
    int fd = REAL(open)(in_root(buffer, is_pwm ? "/dev/pwm" : "/dev/pcm", ""),
                        O_WRONLY | O_APPEND | O_CREAT, 0600);
    append(fd, (struct record){.rate = divider, .length = block[3], .mode = number},
           memory + BUS_TO_PHYSICAL(block[1]));
    REAL(close)(fd);
    __sync_fetch_and_and(channel, ~DMA_ACTIVE);
}

static void *run_peripherals(void *unused) {
    static const uint32_t bases[] = {0x3f000000, 0xfe000000}; /* Pi 2 and 3, Pi 4 */
    for (;; usleep(100))
        for (int i = 0; i < 2; i++) {
            run_clock(WORDS(bases[i] + 0x1010a0));
            run_clock(WORDS(bases[i] + 0x101098));
            __sync_fetch_and_or(WORDS(bases[i] + 0x203000), PCM_TX_EMPTY);
            for (int dma = 0; dma < 15; dma++) run_dma(bases[i], dma);
        }
    return unused;
}

static void start_peripherals(void) {
    char buffer[PATH_MAX];
    int fd = REAL(open)(in_root(buffer, "/dev/mem", ""), O_RDWR);
    if (fd < 0) return;
    memory = mmap(NULL, 1ul << 32, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    REAL(close)(fd);
    pthread_t thread;
    pthread_create(&thread, NULL, run_peripherals, NULL);
}

static int mailbox(uint32_t *message) {
    static uint32_t handles;
    if (message[2] == 0x3000c) /* allocate */
        message[5] = __sync_add_and_fetch(&handles, 1);
    else if (message[2] == 0x3000d) /* lock, giving the bus address */
        message[5] = 0xC0000000u + message[5] * 0x20000;
    else if (message[2] == 0x30004 && message[5] == 4) /* the core's fastest rate */
        message[6] = read_number("/dev/vcio", ".core_max_hz", 500000000);
    else if (message[2] == 0x30007 && message[5] == 4) /* and its slowest */
        message[6] = read_number("/dev/vcio", ".core_min_hz", 500000000);
    else if (message[2] == 0x30080 && !strcmp((char *)&message[6], "get_config core_freq_fixed"))
        sprintf((char *)&message[6], "core_freq_fixed=%ld", read_number("/dev/vcio", ".fixed", 0));
    message[1] = 0x80000000;
    return 0;
}

/* ---- The calls ---- */

static int open_faked(const char *path, int flags, va_list arguments) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    char buffer[PATH_MAX];
    int spidev = !strncmp(path, "/dev/spidev", 11), vcio = !strcmp(path, "/dev/vcio");
    int pio = !strcmp(path, "/dev/pio0");
    mode_t mode = va_arg(arguments, mode_t);
    int fd = REAL(open64)(redirect(buffer, path), spidev || pio ? flags | O_APPEND : flags, mode);
    if (fd < 0 || fd >= MAX_FD) return fd;
    files[fd].kind = spidev ? SPIDEV : vcio ? MAILBOX : pio ? PIO : OTHER;
    files[fd].buffer_bytes = 0;
    /* What an earlier user of the device may have left behind. */
    files[fd].settings = (struct record){.rate = 125000000, .mode = 3, .bits = 16};
    snprintf(files[fd].name, sizeof files[fd].name, "%s", spidev || pio ? path : "");
    if (!strcmp(path, "/dev/mem")) pthread_once(&once, start_peripherals);
    return fd;
}

#define OPEN(name)                                    \
    int name(const char *path, int flags, ...) {      \
        va_list arguments;                            \
        va_start(arguments, flags);                   \
        int fd = open_faked(path, flags, arguments);  \
        va_end(arguments);                            \
        return fd;                                    \
    }
OPEN(open)
OPEN(open64)

#define FOPEN(name)                                        \
    FILE *name(const char *path, const char *mode) {       \
        char buffer[PATH_MAX];                             \
        return REAL(name)(redirect(buffer, path), mode);   \
    }
FOPEN(fopen)
FOPEN(fopen64)

DIR *opendir(const char *path) {
    char buffer[PATH_MAX];
    int is_dev = !strcmp(path, "/dev") || !strcmp(path, "/dev/");
    return REAL(opendir)(is_dev ? in_root(buffer, path, "") : redirect(buffer, path));
}

int access(const char *path, int mode) {
    char buffer[PATH_MAX];
    return REAL(access)(redirect(buffer, path), mode);
}

static int kind_of(int fd) { return fd >= 0 && fd < MAX_FD ? files[fd].kind : OTHER; }

int close(int fd) {
    if (kind_of(fd)) files[fd].kind = OTHER;
    return REAL(close)(fd);
}

static int fail(int number) {
    errno = number;
    return -1;
}

static double seconds(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec + now.tv_nsec / 1e9;
}

static void sleep_until(double end_s) {
    struct timespec end = {end_s, (end_s - (time_t)end_s) * 1e9};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR) {}
}

static int fault(int fd, long length) {
    struct stat status;
    while (read_number(files[fd].name, ".blocked", 0)) usleep(10000);
    if (fstat(fd, &status) || !status.st_nlink) return ESHUTDOWN;
    if (length > read_number("/sys/module/spidev/parameters/bufsiz", "", 4096)) return EMSGSIZE;
    return read_number(files[fd].name, ".errno", 0);
}

/* The core is as slow as `.idle_percent` says, unless the process has been working of late. */
static long bit_percent(const char *device) {
    static double last_s, last_work_s, load;
    double now_s = seconds(CLOCK_MONOTONIC), work_s = seconds(CLOCK_PROCESS_CPUTIME_ID);
    if (now_s - last_s > 0.05) {
        load = (work_s - last_work_s) / (now_s - last_s);
        last_s = now_s, last_work_s = work_s;
    }
    long always = read_number(device, ".percent", 100);
    return load > 0.15 ? always : read_number(device, ".idle_percent", always);
}

/* A message is kept in DEVICE.messages, apart from the frames. */
static int spi_message(int fd, struct spi_ioc_transfer *transfer) {
    double start_s = seconds(CLOCK_MONOTONIC);
    const char *device = files[fd].name;
    char buffer[PATH_MAX];
    int error = fault(fd, transfer->len);
    if (error) return fail(error);
    int log = REAL(open)(in_root(buffer, device, ".messages"), O_WRONLY | O_APPEND | O_CREAT, 0600);
    append(log, (struct record){.rate = transfer->speed_hz, .length = transfer->len,
                                .bits = transfer->bits_per_word}, (void *)transfer->tx_buf);
    REAL(close)(log);
    double late_s = drand48() * read_number(device, ".noise_us", 0) / 1e6;
    sleep_until(start_s + late_s + transfer->len * 0.08 * bit_percent(device) / transfer->speed_hz);
    return transfer->len;
}

/* As rp1-pio.c. Each call is kept with its number as the rate, and a transfer with its data. */
static int pio_call(int fd, uint32_t request, void *value) {
    static const uint8_t sizes[256] = {
        [2] = 16, [3] = 12, [11] = 68, [20] = 2, [30] = 20, [35] = 12, [36] = 12, [37] = 4,
        [51] = 4, [52] = 4,
    };
    struct {
        uint16_t machine, direction;
        uint32_t bytes;
        union { uint32_t count; void *data; };
    } *xfer = value;
    struct record record = {.rate = _IOC_NR(request), .length = _IOC_SIZE(request)};
    if (_IOC_TYPE(request) != 102 || !sizes[record.rate]) return fail(EOPNOTSUPP);
    if (record.length != sizes[record.rate]) return fail(EINVAL);
    int timing = getenv("FAKE_KERNEL_TIMES_ONLY") != NULL, error = timing ? 0 : fault(fd, 0);
    if (error) return fail(error);
    if (record.rate == 3) {
        if (!xfer->bytes || xfer->bytes & 3 || !xfer->count || xfer->count > 4) return fail(EINVAL);
        files[fd].buffer_bytes = xfer->bytes;
    } else if (record.rate == 2) {
        if (!files[fd].buffer_bytes || !xfer->bytes || xfer->direction) return fail(EINVAL);
        record.mode = xfer->machine, record.length = timing ? 0 : xfer->bytes, value = xfer->data;
    }
    append(fd, record, value);
    /* The last state machine, and the end of the program memory. */
    int result = record.rate == 20 ? 3 : record.rate == 11 ? 32 - *(uint16_t *)value : 0;
    if (result > (int)record.length) memset(value + record.length, 0xEE, result - record.length);
    return result;
}

int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *value = va_arg(arguments, void *);
    va_end(arguments);
    if (kind_of(fd) == OTHER) return REAL(ioctl)(fd, request, value);
    if (kind_of(fd) == MAILBOX) return mailbox(value);
    if (kind_of(fd) == PIO) return pio_call(fd, request, value);
    struct record *settings = &files[fd].settings;
    switch ((uint32_t)request) {
    case SPI_IOC_MESSAGE(1): return spi_message(fd, value);
    case SPI_IOC_RD_MODE: *(uint8_t *)value = settings->mode; return 0;
    case SPI_IOC_WR_MODE: settings->mode = *(uint8_t *)value; return 0;
    case SPI_IOC_RD_BITS_PER_WORD: *(uint8_t *)value = settings->bits; return 0;
    case SPI_IOC_WR_BITS_PER_WORD: settings->bits = *(uint8_t *)value; return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *(uint32_t *)value = settings->rate; return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ: settings->rate = *(uint32_t *)value; return 0;
    default: return fail(ENOTTY);
    }
}

ssize_t write(int fd, const void *data, size_t length) {
    static __typeof__(&write) real;
    if (!real) real = REAL(write);
    if (kind_of(fd) != SPIDEV) return real(fd, data, length);

    double start_s = seconds(CLOCK_MONOTONIC);
    struct record record = files[fd].settings;
    /* Looking for faults and keeping the data would count as the engine's own processor time. */
    if (!getenv("FAKE_KERNEL_TIMES_ONLY")) {
        int error = fault(fd, length);
        if (error) return fail(error);
        record.length = length;
    }
    append(fd, record, data);
    /* Like the real one, a write returns when its last bit is out. */
    sleep_until(start_s + length * 8.0 / record.rate);
    return length;
}
