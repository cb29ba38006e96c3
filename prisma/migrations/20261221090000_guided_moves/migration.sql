CREATE TABLE "Move" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "convention" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "skill" TEXT NOT NULL,
    "question" TEXT,
    "kind" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "verdict" TEXT,
    "diagnosis" TEXT,
    "isOwn" BOOLEAN NOT NULL,
    "isFirst" BOOLEAN NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Move_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE UNIQUE INDEX "Move_learnerId_problem_method_convention_position_key" ON "Move"("learnerId", "problem", "method", "convention", "position");
