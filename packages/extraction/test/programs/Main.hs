import Programs (List (..), Nat (..), results)

toInt :: Nat -> Int
toInt O = 0
toInt (S n) = 1 + toInt n

toList :: List a -> [a]
toList Nil = []
toList (Cons x rest) = x : toList rest

main :: IO ()
main = mapM_ (putStrLn . unwords . map (show . toInt) . toList) (toList results)
