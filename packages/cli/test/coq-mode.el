;;; coq-mode.el --- Tests of the Emacs mode, against the real coqtop  -*- lexical-binding: t -*-

(require 'ert)
(require 'coq)

(defmacro with-script (text &rest body)
  "Run BODY in a buffer of `coq-mode' that holds TEXT."
  (declare (indent 1))
  `(with-temp-buffer
     (insert ,text)
     (coq-mode)
     (goto-char (point-min))
     (unwind-protect (progn ,@body) (coq-stop))))

(defun shown (name) (with-current-buffer name (buffer-string)))
(defun checked () (buffer-substring-no-properties 1 (coq-checked-end)))
(defun press (key) (call-interactively (key-binding (kbd key))))

(defun face-of (text)
  (goto-char (point-min))
  (let ((case-fold-search nil)) (search-forward text))
  (get-text-property (match-beginning 0) 'face))

(ert-deftest highlights ()
  (with-script "(* a (* b *) Qed *) Lemma l' : (A/\\(B)) -> Prop. Load \"x\\\"y\". Intros."
    (font-lock-ensure)
    (should (equal (mapcar #'face-of '("Qed" "Lemma" "l'" "Prop" "y" "Intros"))
                   '(font-lock-comment-face font-lock-keyword-face font-lock-function-name-face
                     font-lock-type-face font-lock-string-face font-lock-builtin-face)))))

(ert-deftest indents ()
  (let ((text "Fixpoint f [n:nat] : nat :=
  Cases n of
    O => (plus O
          O)
  | (S p) => (Peano.pred p)
  end.

(* A comment. *)
Lemma l :
  True.
Proof.
  Split;
    Auto.
  Auto.
Qed.

Goal True.
  Auto. Save t.
Check t.
"))
    (with-script (replace-regexp-in-string "^ *\\(.\\)" "     \\1" text)
      (indent-region (point-min) (point-max))
      (should (equal (buffer-string) text)))))

(ert-deftest repeats-and-takes-back-tabs ()
  (with-script "Check O."
    (let ((last-command 'coq-indent-command)) (press "TAB") (press "TAB"))
    (press "M-TAB")
    (should (= (current-indentation) 2))))

(ert-deftest steps-through-a-proof ()
  (with-script "(* One.\n Two. *)\nLemma l :\n (é:Prop)é->é/\\é. Intros. Split; Assumption.\nQed.\n"
    (press "C-c C-n")
    (press "C-c C-n")
    (should (string-match-p "H : é\n *=+\n *é ?/\\\\ ?é" (shown "*goals*")))
    (press "C-c C-b")
    (should (string-match-p "l is defined" (shown "*response*")))
    (should (equal (shown "*goals*") ""))
    (press "C-c C-u")
    (press "C-c C-u")
    (should (string-suffix-p "Intros." (checked)))
    (should (string-match-p "H : é" (shown "*goals*")))))

(ert-deftest stops-at-an-error-and-follows-edits ()
  (with-script "Section s. Definition a := O. End s. Check b. Check a."
    (press "C-c C-b")
    (should (looking-at-p "Check b"))
    (should (string-match-p "Error: The reference b" (shown "*response*")))
    (search-backward "a :=")
    (delete-char 1)
    (insert "b")
    (should (equal (checked) "Section s."))
    (press "C-c C-b")
    (should (string-match-p "Error: The reference a" (shown "*response*")))))

(ert-deftest goes-to-point-and-queries ()
  (with-script "[Definition a := O. Definition b := a.]. Definition c := b. Check c."
    (search-forward "]. ")
    (press "C-c RET")
    (should (string-suffix-p "]." (checked)))
    (coq-query "Definition c := b")
    (press "C-c C-b")
    (should (string-match-p ": nat" (shown "*response*")))
    (goto-char (point-min))
    (press "C-c RET")
    (should (equal (checked) ""))))

(ert-deftest survives-the-end-of-the-toplevel ()
  (with-script "Check O. Quit."
    (should-error (press "C-c C-b") :type 'user-error)
    (press "C-c C-n")
    (should (equal (checked) "Check O."))))

(ert-deftest interrupts-a-sentence ()
  (with-script "Hints Resolve trans_eq sym_eq. Goal O=(S O). EAuto 1000."
    (press "C-c C-n")
    (press "C-c C-n")
    (run-at-time 2 nil (lambda () (setq quit-flag t)))
    (press "C-c C-n")
    (should (string-match-p "User Interrupt" (shown "*response*")))
    (should (string-match-p "O=(S O)" (shown "*goals*")))))
