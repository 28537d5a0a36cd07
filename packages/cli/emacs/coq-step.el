;;; coq-step.el --- Step through a V7 file against coqtop  -*- lexical-binding: t -*-

;;; Commentary:

;; Each buffer has its own `coqtop -emacs -numbered'.  That toplevel prompts
;; before each line with the number of accepted sentences, and `BackTo N.'
;; returns to any earlier state.

;;; Code:

(require 'subr-x)

(defgroup coq nil
  "Editing and checking V7 files."
  :group 'languages)

(defcustom coq-program "coqtop"
  "The toplevel."
  :type 'string)

(defcustom coq-arguments nil
  "More arguments of the toplevel, such as (\"-R\" \".\" \"Project\")."
  :type '(repeat string))

(defface coq-checked
  '((((background dark)) :background "#1f3a2a" :extend t) (t :background "#e2f3e4" :extend t))
  "The part of the buffer that has been accepted.")

(defvar-local coq--process nil)

(defvar-local coq--ends nil
  "Where each accepted sentence ends, the last first.")

(defvar-local coq--overlay nil)

(defconst coq--prompt "\n\\([0-9]+\\)\\(\\+\\)? \\([^ \n]+\\) < \371"
  "A prompt: the state, a sign that the sentence goes on, and the proof's name.")

;;;; Sentences

(defun coq-sentence-dot-p (position)
  "Say whether the dot at POSITION ends a sentence."
  (save-excursion
    (and (not (nth 8 (syntax-ppss position)))
         (not (looking-at-p "\\.[[:alpha:]_]")))))

(defun coq-sentence-end (position)
  "Return the end of the first sentence from POSITION, or nil if it has none."
  (save-excursion
    (goto-char position)
    (let (found)
      (while (and (setq found (search-forward "." nil t)) (not (coq-sentence-dot-p (1- found)))))
      found)))

(defun coq-checked-end ()
  "Return the end of the accepted part of the buffer."
  (or (car coq--ends) 1))

(defun coq--set-ends (ends)
  "Record ENDS as those of the accepted sentences, and shade them."
  (setq coq--ends ends)
  (unless coq--overlay
    (setq coq--overlay (make-overlay 1 1))
    (overlay-put coq--overlay 'face 'coq-checked))
  (move-overlay coq--overlay 1 (coq-checked-end)))

(defun coq-note-change (start _end)
  "Forget the sentences that a change at START touches.
The toplevel is told when it is next used."
  (when (and coq--ends (< start (coq-checked-end)))
    (let ((ends coq--ends))
      (while (and ends (> (car ends) start)) (pop ends))
      (coq--set-ends ends))))

;;;; The toplevel

(defun coq-stop ()
  "End this buffer's toplevel."
  (interactive)
  (when coq--process
    (delete-process coq--process)
    (kill-buffer (process-buffer coq--process))
    (setq coq--process nil)
    (coq--set-ends nil)))

(defun coq--await (process)
  "Wait for PROCESS to prompt.  Return (ANSWER STATE UNFINISHED PROOF).
Quitting interrupts the sentence that runs."
  (with-current-buffer (process-buffer process)
    (while (progn (goto-char (point-min)) (not (re-search-forward coq--prompt nil t)))
      (or (condition-case nil (let ((inhibit-quit nil)) (accept-process-output process 0.2))
            (quit (signal-process process 'SIGINT) t))
          (process-live-p process)
          (accept-process-output process 0.2)
          (user-error "The toplevel has ended.  %s" (string-trim (buffer-string)))))
    (let ((answer (buffer-substring (point-min) (match-beginning 0)))
          (prompt (list (string-to-number (match-string 1)) (match-string 2) (match-string 3))))
      (delete-region (point-min) (point))
      (cons (decode-coding-string (replace-regexp-in-string "\375" "" answer) 'utf-8) prompt))))

(defun coq--send (text)
  "Send TEXT a line at a time.  Return what `coq--await' does, with all answers."
  ;; A quit between a line and its prompt would leave that prompt unread.
  (let ((inhibit-quit t) answers reply)
    (dolist (line (split-string text "\n"))
      (process-send-string coq--process (encode-coding-string (concat line "\n") 'utf-8))
      (setq reply (coq--await coq--process))
      (push (car reply) answers))
    (cons (string-trim (apply #'concat (nreverse answers)) "\n+") (cdr reply))))

(defun coq--synchronize ()
  "Start the toplevel if need be, and bring it to the end of the accepted part.
Return the name of the open proof, or \"Coq\"."
  (unless (process-live-p coq--process)
    (coq-stop)
    (unless (executable-find coq-program)
      (user-error "There is no program %s; set `coq-program'" coq-program))
    (let ((output (generate-new-buffer " *coqtop*")))
      (with-current-buffer output (set-buffer-multibyte nil))
      (setq coq--process (make-process :name "coqtop" :buffer output :noquery t :sentinel #'ignore
                                       :connection-type 'pipe :coding 'binary
                                       :command `(,coq-program "-emacs" "-numbered" ,@coq-arguments))))
    (coq--await coq--process))
  (nth 3 (coq--send (format "BackTo %d." (length coq--ends)))))

(defun coq--advance ()
  "Run the next sentence.  Return (ACCEPTED . ANSWER), or nil if there is none."
  (let ((end (coq-checked-end))
        (reply '("" nil t)))
    ;; A sentence can hold dots, so the toplevel says when it is over.
    (while (and (nth 2 reply) end)
      (let ((start end))
        (when (setq end (coq-sentence-end start))
          (setq reply (coq--send (buffer-substring-no-properties start end))))))
    (when end
      (let ((accepted (> (nth 1 reply) (length coq--ends))))
        (when accepted (coq--set-ends (cons end coq--ends)))
        (cons accepted (car reply))))))

(defun coq--display (name text)
  "Make TEXT the contents of the buffer NAME, and show it unless it is empty."
  (with-current-buffer (get-buffer-create name)
    (special-mode)
    (let ((inhibit-read-only t))
      (erase-buffer)
      (save-excursion (insert text)))
    (unless (string-empty-p text)
      (display-buffer (current-buffer)
                      `(display-buffer-in-side-window (side . right) (window-width . 0.4)
                                                      (slot . ,(if (equal name "*goals*") 0 1)))))))

(defun coq--report (answer)
  "Show the goals as they stand, and ANSWER unless it only repeats them."
  (let ((goals (if (equal (coq--synchronize) "Coq") "" (car (coq--send "Show.")))))
    (coq--display "*goals*" goals)
    (coq--display "*response*" (string-remove-suffix goals answer))))

;;;; Commands

(defun coq--check-until (position)
  "Run sentences until one is refused or POSITION is passed, and report."
  (coq--synchronize)
  (let ((outcome '(t . "")))
    (while (and (car outcome)
                (< (coq-checked-end) position)
                (coq-sentence-end (coq-checked-end)))
      (setq outcome (coq--advance))
      (redisplay))
    (goto-char (coq-checked-end))
    (unless (car outcome) (forward-comment (buffer-size)))
    (coq--report (or (cdr outcome) "The buffer ends in the middle of a sentence."))))

(defun coq-next ()
  "Check the next sentence."
  (interactive)
  (save-restriction
    (widen)
    (coq--synchronize)
    (unless (coq-sentence-end (coq-checked-end)) (user-error "No sentence is left"))
    (coq--check-until (1+ (coq-checked-end)))))

(defun coq-undo ()
  "Take back the last sentence."
  (interactive)
  (unless coq--ends (user-error "No sentence has been checked"))
  (coq--set-ends (cdr coq--ends))
  (goto-char (coq-checked-end))
  (coq--report ""))

(defun coq-goto-point ()
  "Check or take back sentences, so that the last is at or before point."
  (interactive)
  (save-restriction
    (widen)
    (coq-note-change (point) nil)
    (coq--check-until (save-excursion (forward-comment (- (buffer-size))) (point)))))

(defun coq-check-buffer ()
  "Check the rest of the buffer."
  (interactive)
  (save-restriction
    (widen)
    (coq--check-until (point-max))))

(defun coq-query (command)
  "Show the answer to COMMAND, which has no lasting effect."
  (interactive "sCommand: ")
  (coq--synchronize)
  (coq--display "*response*" (car (coq--send (concat (string-remove-suffix "." (string-trim command)) ".")))))

(provide 'coq-step)
;;; coq-step.el ends here
