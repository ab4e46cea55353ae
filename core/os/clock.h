// Time, for measuring and for waiting.
#ifndef CORE_OS_CLOCK_H
#define CORE_OS_CLOCK_H

double clock_milliseconds(void);  // Since some moment. It never goes back.
void clock_sleep(int milliseconds);

#endif
