open Programs

let rec to_int = function O -> 0 | S n -> 1 + to_int n
let rec to_list = function Nil -> [] | Cons (x, rest) -> x :: to_list rest
let show row = String.concat " " (List.map (fun n -> string_of_int (to_int n)) (to_list row))
let () = List.iter (fun row -> print_endline (show row)) (to_list results)
