CREATE TABLE "Learner" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "tokenHash" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "Attempt" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "skill" TEXT NOT NULL,
    "answer" TEXT NOT NULL,
    "convention" TEXT NOT NULL,
    "isCorrect" BOOLEAN NOT NULL,
    "diagnosis" TEXT,
    "hadSeen" BOOLEAN NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Attempt_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Reading" (
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "shown" INTEGER NOT NULL,
    "furthest" INTEGER NOT NULL,
    "total" INTEGER NOT NULL,
    "updatedAt" DATETIME NOT NULL,

    PRIMARY KEY ("learnerId", "problem", "method"),
    CONSTRAINT "Reading_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE UNIQUE INDEX "Learner_tokenHash_key" ON "Learner"("tokenHash");

CREATE INDEX "Attempt_learnerId_problem_idx" ON "Attempt"("learnerId", "problem");
