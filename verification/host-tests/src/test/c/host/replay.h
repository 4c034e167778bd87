/* Repeats what Transcript.java has done on the JVM, and fails where any bit is different. */
#ifndef HOST_REPLAY_H
#define HOST_REPLAY_H

void replay(void);

#endif
