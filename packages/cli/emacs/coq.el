;;; coq.el --- Edit V7 files and step through their proofs  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "27.1"))

;;; Commentary:

;; A major mode for the language of Coq 7.2, as Bantam checks it.  Put this
;; folder on `load-path', and add to your init file:
;;
;;   (add-to-list 'auto-mode-alist '("\\.v\\'" . coq-mode))
;;   (autoload 'coq-mode "coq" "Major mode for V7 files." t)

;;; Code:

(require 'coq-step)

(defcustom coq-indentation 2
  "The number of columns in one level of indentation."
  :type 'integer
  :group 'coq)

;;;; Syntax

(defvar coq-mode-syntax-table
  (let ((table (make-syntax-table)))
    (dolist (character (string-to-list "$%&+-/<=>|\\`"))
      (modify-syntax-entry character "." table))
    (modify-syntax-entry ?_ "_" table)
    (modify-syntax-entry ?' "_" table)
    (modify-syntax-entry ?\( "()1n" table)
    (modify-syntax-entry ?\) ")(4n" table)
    (modify-syntax-entry ?* ". 23n" table)
    table))

(defun coq--propertize (start end)
  "Make backslashes escape between START and END, but only in strings."
  (goto-char start)
  (while (search-forward "\\" end t)
    (when (nth 3 (save-excursion (syntax-ppss (1- (point)))))
      (put-text-property (1- (point)) (point) 'syntax-table (string-to-syntax "\\"))
      (when (< (point) end) (forward-char)))))

;;;; Highlighting

(defconst coq--declarations
  (regexp-opt '("Axiom" "Chapter" "CoFixpoint" "CoInductive" "Correctness" "Definition" "Fact"
                "Fixpoint" "Hypotheses" "Hypothesis" "Inductive" "Lemma" "Local" "Parameter"
                "Parameters" "Record" "Remark" "Scheme" "Section" "Structure" "Theorem" "Variable"
                "Variables")
              'symbols))

(defconst coq--name "\\([[:alpha:]_][[:alnum:]_']*\\)")

(defconst coq-font-lock-keywords
  `((,(concat coq--declarations "\\(?:[ \t]+" coq--name "\\)?")
     (1 'font-lock-keyword-face) (2 'font-lock-function-name-face nil t))
    (,(regexp-opt '("Abort" "Arguments" "Canonical" "Check" "Coercion" "Declare" "Defined" "Derive"
                    "Distfix" "End" "Eval" "Export" "Extraction" "Goal" "Grammar" "Hint" "Hints"
                    "Immediate" "Implicit" "Implicits" "Import" "Infix" "Load" "Meta" "Mutual" "Opaque"
                    "Print" "Proof" "Qed" "Recursive" "Require" "Reset" "Resolve" "Save" "Search" "Show"
                    "Syntactic" "Syntax" "Tactic" "Transparent" "Undo" "Unset" "Case" "Cases" "CoFix"
                    "Fix" "Match" "as" "else" "end" "if" "in" "let" "of" "then" "using" "with")
                  'symbols)
     0 'font-lock-keyword-face)
    (,(regexp-opt '("Prop" "Set" "Type") 'symbols) 0 'font-lock-type-face)
    (,(regexp-opt '("Abstract" "Absurd" "Apply" "Assert" "Assumption" "Auto" "AutoRewrite" "Cbv"
                    "Change" "Clear" "Cofix" "Compute" "Constructor" "Contradiction" "Cut" "Decompose"
                    "Destruct" "Discriminate" "Do" "EApply" "EAuto" "Elim" "ElimType" "Exact" "Exists"
                    "Fail" "Field" "First" "Fold" "Fourier" "Generalize" "Hnf" "Idtac" "Induction"
                    "Injection" "Intro" "Intros" "Intuition" "Inversion" "Inversion_clear" "LApply"
                    "Lazy" "Left" "LetTac" "NewDestruct" "NewInduction" "Omega" "Orelse" "Pattern"
                    "Red" "Refine" "Reflexivity" "Repeat" "Replace" "Rewrite" "Right" "Ring" "Simpl"
                    "Solve" "Split" "Symmetry" "Tauto" "Transitivity" "Trivial" "Try" "Unfold")
                  'symbols)
     0 'font-lock-builtin-face)))

;;;; Indentation

(defun coq--sentence-start ()
  "Return where the sentence around point begins, or the next one does."
  (save-excursion
    (let (found)
      (while (and (setq found (search-backward "." nil 'move)) (not (coq-sentence-dot-p found))))
      (when found (forward-char)))
    (forward-comment (buffer-size))
    (point)))

(defun coq--indentation-at (position)
  "Return the indentation of the line of POSITION."
  (save-excursion (goto-char position) (current-indentation)))

(defun coq--previous-sentence ()
  "Move to the start of the sentence before point.  Return nil if there is none."
  (forward-comment (- (buffer-size)))
  (unless (bobp)
    (backward-char)
    (goto-char (min (point) (coq--sentence-start)))))

(defconst coq--proof-end "\\(?:Qed\\|Save\\|Defined\\|Abort\\)\\_>\\|Proof[ \t\n]+[^. \t\n]")

(defun coq--statement-p ()
  "Say whether the sentence at point opens a proof."
  (or (looking-at-p "\\(?:Theorem\\|Lemma\\|Fact\\|Remark\\|Goal\\|Correctness\\)\\_>")
      (and (looking-at-p "\\(?:Definition\\|Local\\)\\_>")
           (not (save-excursion (search-forward ":=" (coq-sentence-end (point)) t))))))

(defun coq--statement-indentation ()
  "Return the indentation of the last statement at or before point."
  (while (and (not (coq--statement-p)) (coq--previous-sentence)))
  (current-indentation))

(defun coq--sentence-indentation ()
  "Return the column for the sentence that begins at point."
  (let ((closes (looking-at-p coq--proof-end))
        (opens (looking-at-p "Proof\\_>")))
    (cond ((not (coq--previous-sentence)) 0)
          ((or closes (looking-at-p coq--proof-end)) (coq--statement-indentation))
          (opens (current-indentation))
          ((or (coq--statement-p) (looking-at-p "Proof[ \t]*\\."))
           (+ (current-indentation) coq-indentation))
          (t (current-indentation)))))

(defun coq--open-cases (limit)
  "Return the position of the innermost `Cases' still open at point, after LIMIT."
  (save-excursion
    (let ((depth 1))
      (while (and (> depth 0) (re-search-backward "\\_<\\(?:\\(end\\)\\|Cases?\\)\\_>" limit t))
        (let ((change (if (match-beginning 1) 1 -1)))
          (unless (nth 8 (syntax-ppss)) (setq depth (+ depth change)))))
      (and (= depth 0) (looking-at-p "Cases") (point)))))

(defun coq--continuation-indentation (start)
  "Return the column for a line inside the sentence that begins at START."
  (let* ((bracket (nth 1 (syntax-ppss)))
         (cases (coq--open-cases (max start (or bracket start)))))
    (cond (cases (+ (coq--indentation-at cases) (if (looking-at-p "|\\|end\\_>") 0 coq-indentation)))
          ((and bracket (> bracket start))
           (let ((inset (if (looking-at-p "\\s)\\||") 0 1)))
             (goto-char bracket)
             (+ (current-column) inset)))
          ((looking-at-p "with\\_>") (coq--indentation-at start))
          (t (+ (coq--indentation-at start) coq-indentation)))))

(defun coq--wanted-indentation ()
  "Return the column for this line, or nil if it is in a comment or a string."
  (save-excursion
    (back-to-indentation)
    (unless (nth 8 (syntax-ppss))
      (let ((start (coq--sentence-start))
            (case-fold-search nil))
        (if (< start (point)) (coq--continuation-indentation start) (coq--sentence-indentation))))))

(defun coq--indent-to (column)
  "Indent this line to COLUMN, keeping point on its text."
  (if (<= (current-column) (current-indentation))
      (indent-line-to column)
    (save-excursion (indent-line-to column))))

(defun coq-indent-line ()
  "Indent this line by the structure of the script."
  (let ((column (coq--wanted-indentation)))
    (if column (coq--indent-to column) 'noindent)))

(defun coq-indent-command ()
  "Indent this line or the region.  When repeated, go one level further."
  (interactive)
  (cond ((use-region-p) (indent-region (region-beginning) (region-end)))
        ((eq last-command 'coq-indent-command) (coq--indent-to (+ (current-indentation) coq-indentation)))
        (t (coq-indent-line))))

(defun coq-unindent-command ()
  "Take one level off the indentation of this line."
  (interactive)
  (coq--indent-to (max 0 (- (current-indentation) coq-indentation))))

;;;; The mode

(defvar coq-mode-map
  (let ((map (make-sparse-keymap)))
    (pcase-dolist (`(,key . ,command)
                   '(("TAB" . coq-indent-command) ("M-TAB" . coq-unindent-command)
                     ("C-c C-n" . coq-next) ("C-c C-u" . coq-undo) ("C-c C-b" . coq-check-buffer)
                     ("C-c RET" . coq-goto-point) ("C-c <C-return>" . coq-goto-point)
                     ("C-c C-v" . coq-query) ("C-c C-x" . coq-stop)))
      (define-key map (kbd key) command))
    map))

;;;###autoload
(define-derived-mode coq-mode prog-mode "Coq"
  "Major mode for V7 files.

\\{coq-mode-map}"
  (setq-local comment-start "(* "
              comment-end " *)"
              comment-start-skip "(\\*+[ \t]*"
              comment-end-skip "[ \t]*\\*+)"
              parse-sexp-ignore-comments t
              syntax-propertize-function #'coq--propertize
              font-lock-defaults '(coq-font-lock-keywords)
              indent-line-function #'coq-indent-line
              indent-tabs-mode nil
              imenu-generic-expression `((nil ,(concat "^[ \t]*" coq--declarations "[ \t]+" coq--name) 2)))
  (add-hook 'before-change-functions #'coq-note-change nil t)
  (add-hook 'change-major-mode-hook #'coq-stop nil t)
  (add-hook 'kill-buffer-hook #'coq-stop nil t))

(provide 'coq)
;;; coq.el ends here
